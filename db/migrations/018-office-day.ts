export const officeDay = /* sql */ `
  create type credential_kind as enum ('license', 'dea');

  -- A renewal is a row of its own, so that it can be entered while the old one still runs.
  create table credentials (
    id bigint generated always as identity primary key,
    doctor_id bigint not null references people,
    kind credential_kind not null,
    state text not null check (state ~ '^[A-Z]{2}$'),
    number text not null,
    -- Calendar days, both included, at whichever hospital the shift is.
    valid_from date not null,
    valid_through date not null,
    check (valid_from <= valid_through),
    unique (doctor_id, kind, state, valid_from, valid_through)
  );

  create index credentials_by_expiry on credentials (valid_through);

  alter table people
    add column phone text not null default '',
    -- The hospitals that the office keeps them away from.
    add column excluded_hospital_ids bigint[] not null default '{}';

  alter table hospitals
    add column phone text not null default '',
    -- Two capitals, or empty if it is not known.
    add column state text not null default '',
    add column needs_dea boolean not null default false,
    -- The middle of its ZIP code. It serves for distances, and never for judging a punch.
    add column zip_latitude double precision,
    add column zip_longitude double precision;

  alter table company
    add column requires_license boolean not null default false,
    -- Null tells the office of nobody.
    add column late_after_minutes integer default 15;

  alter table shifts
    add column needs_dea boolean not null default false,
    -- Shared by the shifts that were made as one series.
    add column series_id uuid,
    -- The hospital's manager who asked for it.
    add column requested_by bigint references people,
    -- When the office last looked for cover, and whom it has asked.
    add column cover_asked_at timestamptz,
    add column cover_asked_ids bigint[] not null default '{}',
    -- These two are about its present doctor. The office gave them the draft, so publishing it confirms it.
    add column is_preapproved boolean not null default false,
    -- The hospital changed it under them, so they owe no notice.
    add column may_give_back boolean not null default false;

  create index shifts_by_series on shifts (series_id, starts_at) where series_id is not null;

  -- The hours are the shift's at the time, since it may be moved afterwards.
  create table call_offs (
    id bigint generated always as identity primary key,
    doctor_id bigint not null references people,
    shift_id bigint not null references shifts,
    starts_at timestamptz not null,
    ends_at timestamptz not null,
    reason text not null
  );

  create index call_offs_by_doctor on call_offs (doctor_id, ends_at);

  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  call audit_table('credentials');
  call audit_table('call_offs');
  call audit_table('people');
  call audit_table('hospitals');
  call audit_table('company');
  call audit_table('shifts', '{revision, revised_at}');

  -- A company that is already running gets no new mail until it asks for it.
  update company set late_after_minutes = null where exists (select from shifts);

  update shifts set requested_by = activity.actor_id
  from shift_activity activity join people on people.id = activity.actor_id
  where activity.shift_id = shifts.id and activity.verb = 'request';

  update people set phone = trim(wiw_users.phone_number)
  from wiw_users
  where wiw_users.id = people.wiw_id and trim(wiw_users.phone_number) <> '';
`;
