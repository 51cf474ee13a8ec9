export const core = /* sql */ `
  create type company_mode as enum ('mirror', 'coexist', 'standalone');

  create table company (
    id bigint primary key default 1 check (id = 1),
    name text not null default 'Locum',
    time_zone text not null default 'America/New_York',
    -- Null until an admin chooses one: the default depends on whether When I Work is configured.
    mode company_mode,
    status_cutover_at timestamptz
  );

  create table regions (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    name text not null,
    is_active boolean not null default true
  );

  create table positions (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    name text not null,
    is_active boolean not null default true
  );

  create table hospitals (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    name text not null,
    description text not null default '',
    address text not null default '',
    town text not null default '',
    latitude double precision,
    longitude double precision,
    -- Null means the company's zone.
    time_zone text,
    is_active boolean not null default true
  );

  create table people (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    name text not null,
    email text,
    is_active boolean not null default true,
    is_doctor boolean not null default false,
    is_admin boolean not null default false,
    is_hidden boolean not null default false,
    position_ids bigint[] not null default '{}',
    region_ids bigint[] not null default '{}',
    home_name text,
    home_latitude double precision,
    home_longitude double precision
  );

  -- When I Work lets a deleted user and their successor share an address, so only Locum's own people are unique.
  create index people_by_email on people (email);
  create unique index people_own_email on people (email) where wiw_id is null and is_active;

  create type shift_status as enum (
    'new', 'open', 'in_review', 'assigned', 'filled', 'in_progress', 'completed', 'no_show', 'cancelled'
  );

  -- Nothing here forbids an overlap or an empty span: an imported shift is stored as it comes.
  create table shifts (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    doctor_id bigint references people,
    hospital_id bigint references hospitals,
    region_id bigint references regions,
    position_id bigint references positions,
    starts_at timestamptz not null,
    ends_at timestamptz not null,
    break_minutes integer not null default 0,
    notes text not null default '',
    places integer not null default 1,
    is_published boolean not null default false,
    is_shared boolean not null default false,
    needs_approval boolean not null default false,
    -- The only doctors who may take it. Null means all who are eligible.
    offered_to bigint[],
    created_at timestamptz not null default now(),
    assigned_at timestamptz,
    approved_at timestamptz,
    cancelled_at timestamptz,
    clocked_in_at timestamptz,
    clocked_out_at timestamptz,
    manual_status shift_status,

    -- Derived from the columns above, by lib/shifts alone. starts_on is the day at the hospital.
    starts_on date not null,
    status shift_status not null,
    shift_version smallint not null check (shift_version in (1, 2))
  );

  create index shifts_on_offer on shifts (starts_on, starts_at, id) where status = 'open';
  create index shifts_by_doctor on shifts (doctor_id, ends_at);
  create index shifts_by_hospital on shifts (hospital_id, starts_on);

  create type take_state as enum ('claimed', 'sent', 'taken', 'refused');

  create table takes (
    id bigint generated always as identity primary key,
    shift_id bigint not null references shifts,
    doctor_id bigint not null references people,
    state take_state not null default 'claimed',
    -- The shift that the doctor got: a new one when it was one of several places.
    taken_shift_id bigint references shifts,
    refusal text,
    created_at timestamptz not null default now(),
    sent_at timestamptz,
    -- When a take that is still unsettled is next looked at.
    check_at timestamptz not null,
    check ((state = 'taken') = (taken_shift_id is not null)),
    check ((state = 'refused') = (refusal is not null))
  );

  create unique index takes_one_claim on takes (shift_id) where state in ('claimed', 'sent');
  create index takes_by_doctor on takes (doctor_id, shift_id);

  call audit_table('company');
  call audit_table('regions');
  call audit_table('positions');
  call audit_table('hospitals');
  call audit_table('people');
  call audit_table('shifts');
  call audit_table('takes', '{check_at}');

  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'command', true);
  insert into company default values;
`;
