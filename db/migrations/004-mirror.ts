// In every mirror table, synced_at is when When I Work last vouched for the row. It is null for a row that has only
// been mentioned beside another record. updated_at moves with every other field, so it is bookkeeping too.
export const mirror = /* sql */ `
  create table wiw_accounts (
    id bigint primary key,
    company text not null,
    timezone_name text not null,
    type bigint not null,
    synced_at timestamptz
  );

  create table wiw_users (
    id bigint primary key,
    account_id bigint not null,
    role bigint not null,
    email text not null,
    first_name text not null,
    last_name text not null,
    phone_number text not null,
    employee_code text not null,
    positions bigint[] not null,
    locations bigint[] not null,
    activated boolean not null,
    is_active boolean not null,
    is_hidden boolean not null,
    is_deleted boolean not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz
  );

  create table wiw_locations (
    id bigint primary key,
    account_id bigint not null,
    name text not null,
    address text not null,
    latitude double precision,
    longitude double precision,
    is_deleted boolean not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz
  );

  create table wiw_positions (
    id bigint primary key,
    account_id bigint not null,
    name text not null,
    color text not null,
    is_deleted boolean not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz
  );

  create table wiw_sites (
    id bigint primary key,
    account_id bigint not null,
    location_id bigint not null,
    name text not null,
    description text not null,
    address text not null,
    latitude double precision,
    longitude double precision,
    is_deleted boolean not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz
  );

  -- Every scan stamps every row. The free space lets a stamp stay on its page and skip the indexes.
  create table wiw_shifts (
    id bigint primary key,
    account_id bigint not null,
    user_id bigint not null,
    location_id bigint not null,
    position_id bigint not null,
    site_id bigint not null,
    block_id bigint not null,
    creator_id bigint not null,
    start_time timestamptz not null,
    end_time timestamptz not null,
    break_time double precision not null,
    breaks jsonb not null,
    color text not null,
    notes text not null,
    published boolean not null,
    published_date timestamptz,
    notified_at timestamptz,
    alerted boolean not null,
    acknowledged boolean not null,
    acknowledged_at timestamptz,
    is_open boolean not null,
    instances integer not null,
    linked_users bigint[],
    is_shared boolean not null,
    requires_openshift_approval boolean not null,
    openshift_approval_request_id bigint not null,
    shiftchain_key text not null,
    is_approved_without_time boolean not null,
    created_at timestamptz,
    updated_at timestamptz,
    synced_at timestamptz,
    -- Of the wire form that a full scan made this row from.
    digest bigint
  ) with (fillfactor = 50);

  create index wiw_shifts_by_start on wiw_shifts (start_time);

  -- Any other write, by hand too, makes the next full scan read the shift in full.
  create function forget_digest() returns trigger language plpgsql as $$
  begin
    new.digest := null;
    return new;
  end $$;

  create trigger forget_digest
    before update of account_id, user_id, location_id, position_id, site_id, block_id, creator_id, start_time, end_time,
      break_time, breaks, color, notes, published, published_date, notified_at, alerted, acknowledged, acknowledged_at,
      is_open, instances, linked_users, is_shared, requires_openshift_approval, openshift_approval_request_id,
      shiftchain_key, is_approved_without_time, created_at, updated_at
    on wiw_shifts for each row when (new.digest = old.digest) execute function forget_digest();

  call audit_table('wiw_accounts', '{synced_at}');
  call audit_table('wiw_users', '{updated_at, synced_at}');
  call audit_table('wiw_locations', '{updated_at, synced_at}');
  call audit_table('wiw_positions', '{updated_at, synced_at}');
  call audit_table('wiw_sites', '{updated_at, synced_at}');
  call audit_table('wiw_shifts', '{updated_at, synced_at, digest}');

  -- Keeps an answer that was read before a deletion from bringing the record back.
  create table wiw_tombstones (
    table_name text not null,
    record_id bigint not null,
    gone_at timestamptz not null,
    primary key (table_name, record_id)
  );

  -- Shifts whose notice may or may not have reached their doctor. Their history will tell.
  create table wiw_doubtful_notices (
    id bigint primary key references wiw_shifts on delete cascade
  );

  -- The last minute's requests, from all processes.
  create unlogged table request_budget (
    sent_at timestamptz not null
  );

  create index request_budget_by_time on request_budget (sent_at);

  create type scan_kind as enum ('shifts', 'open', 'entities');
  create type scan_state as enum ('running', 'done', 'held', 'failed', 'interrupted');

  create table scan_runs (
    id bigint generated always as identity primary key,
    kind scan_kind not null,
    state scan_state not null default 'running',
    -- The same for every attempt at one job, so that a retry finds the run to resume.
    job_key text not null,
    -- A run lives while its lease lasts and, if it has a presence, while the process behind that does.
    lease_until timestamptz not null,
    presence text,
    started_at timestamptz not null,
    finished_at timestamptz,
    bookmark jsonb,
    progress double precision not null default 0,
    requests integer not null default 0,
    seen integer not null default 0,
    created integer not null default 0,
    updated integer not null default 0,
    deleted integer not null default 0,
    error text
  );

  create unique index scan_runs_one_of_a_kind on scan_runs (kind) where state = 'running';
  create index scan_runs_by_kind on scan_runs (kind, id);

  -- What a run passed over: one record, or a whole kind of them when record_id is null.
  create table scan_skips (
    run_id bigint not null references scan_runs on delete cascade,
    table_name text not null,
    record_id bigint,
    reason text not null,
    unique nulls not distinct (run_id, table_name, record_id)
  );

  create table held_deletions (
    id bigint generated always as identity primary key,
    table_name text not null unique,
    -- The latest run that found them missing.
    run_id bigint not null,
    record_ids bigint[] not null,
    missing integer not null,
    out_of integer not null,
    created_at timestamptz not null default now(),
    confirmed_at timestamptz
  );

  call audit_table('held_deletions', '{run_id, record_ids, out_of}');
`;
