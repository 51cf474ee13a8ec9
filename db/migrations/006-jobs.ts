export const jobs = /* sql */ `
  create type outbox_channel as enum ('mail', 'push');
  create type outbox_state as enum ('waiting', 'delivered', 'parked', 'discarded');

  create table outbox (
    id bigint generated always as identity primary key,
    channel outbox_channel not null,
    kind text not null,
    -- Messages about one record are delivered in order.
    record text not null,
    summary text not null,
    payload jsonb not null,
    -- A second message with the same key is not queued.
    once_key text unique,
    actor_id bigint default nullif(current_setting('locum.actor_id', true), '')::bigint,
    actor_name text not null default coalesce(nullif(current_setting('locum.actor_name', true), ''), session_user),
    request_id text default nullif(current_setting('locum.request_id', true), ''),
    state outbox_state not null default 'waiting',
    attempts integer not null default 0,
    -- When a write last left for it. From then on it may have arrived, whatever its state says.
    sent_at timestamptz,
    -- What the other side holds instead of what the message expected to find there.
    conflict jsonb,
    due_at timestamptz not null default now(),
    expires_at timestamptz,
    error text,
    resolved_by text,
    created_at timestamptz not null default now(),
    finished_at timestamptz
  );

  create index outbox_undelivered on outbox (record, id) where state in ('waiting', 'parked');
  create index outbox_waiting on outbox (channel, id) where state = 'waiting';

  -- Troubles that admins have been told of, and that have not ended yet.
  create table alerts (
    name text primary key,
    raised_at timestamptz not null default now()
  );

  -- Records that a webhook said had changed, and that have not been read since.
  create table wiw_hints (
    table_name text not null,
    record_id bigint not null,
    hinted_at timestamptz not null,
    failures integer not null default 0,
    primary key (table_name, record_id)
  );

  -- Since when the system of record has denied having this open shift. It is off offer until a full scan decides.
  alter table shifts add column missing_since timestamptz;
  call audit_table('shifts');

  -- Tells every process which open shifts a transaction changed. A notification holds under 8,000 bytes, so a
  -- larger change says only that the list should be read again.
  create function announce_offers() returns trigger language plpgsql as $$
  declare
    closed bigint[] := '{}';
    changed bigint[] := '{}';
    has_new boolean;
  begin
    if tg_op = 'INSERT' then
      has_new := exists (select from is_now where status = 'open');
    else
      select
        coalesce(array_agg(id) filter (where was_on and not is_on), '{}'),
        coalesce(array_agg(id) filter (where was_on and is_on), '{}'),
        coalesce(bool_or(is_on and not was_on), false)
      into closed, changed, has_new
      from (
        select
          id,
          was.status = 'open' and was.missing_since is null as was_on,
          is_now.status = 'open' and is_now.missing_since is null as is_on
        from was join is_now using (id)
        where 'open' in (was.status, is_now.status) and was is distinct from is_now
      ) offers;
    end if;

    if cardinality(closed) + cardinality(changed) > 400 then
      perform pg_notify('offers', '{"closed": [], "changed": "all", "hasNew": true}');
    elsif has_new or cardinality(closed) + cardinality(changed) > 0 then
      perform pg_notify('offers', json_build_object('closed', closed, 'changed', changed, 'hasNew', has_new)::text);
    end if;

    return null;
  end $$;

  create trigger announce_inserts after insert on shifts referencing new table as is_now
    for each statement execute function announce_offers();
  create trigger announce_updates after update on shifts referencing old table as was new table as is_now
    for each statement execute function announce_offers();

  -- The only shifts whose status the passing of time can change.
  create index shifts_awaiting_punch on shifts (ends_at) where status = 'filled' and shift_version = 2;
`;
