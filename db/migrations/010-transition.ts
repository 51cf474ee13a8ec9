export const transition = /* sql */ `
  -- Each run of the check of When I Work's API.
  create table wiw_checks (
    id bigint generated always as identity primary key,
    ran_at timestamptz not null default now(),
    has_written boolean not null,
    has_passed boolean not null,
    findings jsonb not null
  );

  create table parity_runs (
    id bigint generated always as identity primary key,
    ran_at timestamptz not null default now(),
    compared integer not null,
    differences integer not null
  );

  create table parity_differences (
    id bigint generated always as identity primary key,
    run_id bigint not null references parity_runs on delete cascade,
    table_name text not null,
    -- Either is null where that side lacks the record.
    record_id bigint,
    wiw_id bigint,
    -- The fields that differ, in When I Work's terms. Null for a side that lacks the record.
    ours jsonb,
    theirs jsonb,
    repaired_at timestamptz
  );

  create index parity_differences_by_run on parity_differences (run_id, id);

  -- A cutover that an admin has asked for. Its last scan takes minutes, so a job carries it out.
  create table cutovers (
    id bigint generated always as identity primary key,
    person_id bigint not null references people,
    is_forced boolean not null,
    created_at timestamptz not null default now(),
    finished_at timestamptz,
    error text
  );

  create unique index cutovers_one_at_a_time on cutovers ((true)) where finished_at is null;
  create index punches_by_time on punches (punched_at);

  call audit_table('cutovers');
`;
