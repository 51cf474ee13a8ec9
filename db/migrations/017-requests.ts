export const requests = /* sql */ `
  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  create type request_kind as enum ('time_off', 'offer', 'swap', 'bid');
  create type request_state as enum ('pending', 'approved', 'declined', 'withdrawn', 'expired');

  create table requests (
    id bigint generated always as identity primary key,
    -- Several bids, or the several trades of one swap, share their record in When I Work.
    wiw_id bigint,
    -- Set at the cutover, when an imported request becomes Locum's own.
    adopted_at timestamptz,
    kind request_kind not null,
    state request_state not null default 'pending',
    doctor_id bigint not null references people,
    note text not null default '',
    created_at timestamptz not null default now(),

    -- The shift that is offered, traded away or bid on, and a fingerprint of the terms that were agreed to.
    shift_id bigint references shifts,
    terms text,

    -- The only colleagues who may take an offer. Null means all who are eligible.
    offered_to bigint[],
    declined_by bigint[] not null default '{}',
    -- Whom a swap is put to, or who has accepted an offer.
    colleague_id bigint references people,
    colleague_shift_id bigint references shifts,
    accepted_at timestamptz,

    starts_at timestamptz,
    ends_at timestamptz,
    time_zone text,
    time_off_type text not null default '',

    closed_at timestamptz,
    closed_because text,
    answer text not null default '',

    check ((kind = 'time_off') = (shift_id is null)),
    check ((kind = 'time_off') = (starts_at is not null and ends_at is not null)),
    check ((state = 'pending') = (closed_at is null)),
    check ((state = 'pending') = (closed_because is null)),
    check (accepted_at is null or colleague_id is not null)
  );

  create unique index requests_one_bid on requests (shift_id, doctor_id) where state = 'pending' and kind = 'bid';
  create unique index requests_one_offer on requests (shift_id) where state = 'pending' and kind = 'offer' and wiw_id is null;
  create unique index requests_one_swap on requests (shift_id, colleague_shift_id)
    where state = 'pending' and kind = 'swap' and wiw_id is null;
  create unique index requests_one_time_off on requests (wiw_id) where kind = 'time_off';

  create index requests_pending on requests (id) where state = 'pending';
  create index requests_by_doctor on requests (doctor_id);
  create index requests_by_colleague on requests (colleague_id) where colleague_id is not null;
  create index requests_by_chosen on requests using gin (offered_to) where offered_to is not null;
  create index requests_by_shift on requests (shift_id);
  create index requests_by_colleague_shift on requests (colleague_shift_id) where colleague_shift_id is not null;
  create index requests_imported on requests (kind, wiw_id) where wiw_id is not null;

  -- Null is the company's zone.
  alter table time_off add column time_zone text, add column request_id bigint unique references requests;

  create table availability (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    doctor_id bigint not null references people,
    is_preferred boolean not null,
    -- The first time. The others keep its wall-clock hours in time_zone.
    starts_at timestamptz not null,
    ends_at timestamptz not null,
    time_zone text not null,
    -- An RFC 5545 rule, or empty.
    recurrence text not null default '',
    -- No repeat starts after this. Null for one that goes on for ever.
    repeats_until_at timestamptz,
    note text not null default ''
  );

  create index availability_by_doctor on availability (doctor_id);

  alter table company
    add column approves_handovers boolean not null default true,
    add column time_off_types text[] not null default '{Vacation,Sick,Personal,Continuing education}';

  alter table wiw_swaps add column statuses jsonb not null default '[]';
  alter table wiw_users add column timezone_name text not null default '';

  call audit_table('requests', '{terms}');
  call audit_table('time_off');
  call audit_table('availability');
  call audit_table('company');
  call audit_table('wiw_swaps', '{updated_at, synced_at}');
  call audit_table('wiw_users', '{updated_at, synced_at}');

  insert into rollouts (feature) values ('requests');

  -- Tells every process whose screens a request's change concerns. An offer is in the list of open shifts too.
  create function announce_request() returns trigger language plpgsql as $$
  declare
    people bigint[] := array[new.doctor_id, new.colleague_id, old.colleague_id] || new.offered_to;
    is_listed boolean := new.state = 'pending' and new.accepted_at is null;
    shift jsonb := jsonb_build_array(new.shift_id);
  begin
    -- A notification holds under 8,000 bytes.
    perform pg_notify('requests', to_json((array_remove(people, null))[:400])::text);

    if new.kind = 'offer' then
      perform pg_notify('offers', json_build_object(
        'closed', case when is_listed then '[]' else shift end,
        'changed', case when is_listed then shift else '[]' end,
        'hasNew', is_listed
      )::text);
    end if;

    return null;
  end $$;

  create trigger announce_request after insert or update on requests
    for each row execute function announce_request();
`;
