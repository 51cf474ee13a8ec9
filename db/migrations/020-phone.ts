export const phone = /* sql */ `
  alter table company
    add column phone text not null default '',
    add column email text not null default '';

  -- A hospital's profile, which is Locum's own in every mode.
  alter table hospitals
    add column contact text not null default '',
    add column parking text not null default '',
    add column ask_for text not null default '',
    add column species text not null default '',
    add column software text not null default '',
    add column appointment_minutes integer check (appointment_minutes > 0);

  alter table people
    -- The doctor's own marks. They shape that doctor's list and alerts, and bar nothing.
    add column starred_hospital_ids bigint[] not null default '{}',
    add column hidden_hospital_ids bigint[] not null default '{}';

  create index shifts_to_cover on shifts (ends_at) where cover_asked_at is not null;

  -- Web push

  alter type outbox_channel add value 'web_push';

  -- Set while a notice waits for its person's quiet hours to end.
  alter table outbox add column held_until timestamptz;

  alter table people
    add column muted_web_push text[] not null default '{}',
    -- Quiet hours, in minutes after midnight in that zone. They may run past midnight.
    add column quiet_from integer check (quiet_from between 0 and 1439),
    add column quiet_until integer check (quiet_until between 0 and 1439),
    add column quiet_zone text,
    add check (num_nulls(quiet_from, quiet_until, quiet_zone) in (0, 3));

  -- It ends with its session, so a phone that has been signed out hears no more.
  create table web_push_devices (
    session_id bigint primary key references sessions (id) on delete cascade,
    endpoint text not null unique,
    public_key text not null,
    auth_secret text not null,
    -- So that a retry for the sake of another device passes this one by.
    last_message_id text
  );

  -- Saved searches and the list of notices

  alter type outbox_channel add value 'in_app';

  create table saved_searches (
    id bigint generated always as identity primary key,
    doctor_id bigint not null references people,
    -- The filters, as they stand in the address of the list.
    query text not null,
    -- The filter of that name, which is where the phone was. It is apart so that the audit trail can leave it out.
    near text not null default '',
    saved_at timestamptz not null default now(),
    unique (doctor_id, query, near)
  );

  -- Shifts that have come on offer or gone off it, and wait to be matched against the searches.
  create table offer_changes (
    id bigint generated always as identity primary key,
    shift_id bigint not null references shifts on delete cascade,
    -- Who had it until this change.
    former_doctor_id bigint references people,
    noted_at timestamptz not null default clock_timestamp()
  );

  create type known_by as enum ('list', 'notice', 'holding');

  -- The doctors to whom a shift is no news. They share a row, since a publication can reach every one of them.
  create table known_shifts (
    id bigint generated always as identity primary key,
    shift_id bigint not null references shifts on delete cascade,
    doctor_ids bigint[] not null,
    known_by known_by not null,
    -- For a notice, this is also the created_at of its rows in the outbox.
    known_at timestamptz not null default now(),
    -- Set while neither the shift nor one like it is on offer.
    gone_at timestamptz
  );

  create index known_shifts_of_shift on known_shifts (shift_id);
  create index outbox_new_shifts on outbox (created_at) where kind = 'new-shifts';

  create table listed_notices (
    id bigint generated always as identity primary key,
    -- The outbox's id for it, so that sending it again adds nothing.
    message_id bigint not null unique,
    person_id bigint not null references people,
    -- Set if they were told as this hospital's manager.
    hospital_id bigint references hospitals on delete cascade,
    shift_id bigint references shifts on delete cascade,
    wording jsonb not null,
    sent_at timestamptz not null default now(),
    read_at timestamptz
  );

  create index listed_notices_of_person on listed_notices (person_id, id);
  create index listed_notices_unread on listed_notices (person_id) where read_at is null;

  -- The record

  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  call audit_table('company');
  call audit_table('hospitals');
  call audit_table('people');
  call audit_table('saved_searches', '{near}');

  insert into rollouts (feature) values ('push');
`;
