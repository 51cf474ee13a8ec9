export const workingDay = /* sql */ `
  alter table company
    -- Makes this company's calendar events distinct from any other's, wherever it is hosted.
    add column uid uuid not null default gen_random_uuid(),
    add column clock_in_early_minutes integer not null default 15,
    add column radius_metres integer not null default 100,
    add column release_notice_hours integer not null default 48,
    add column reminder_hours integer not null default 12,
    add column approves_takes boolean not null default false;

  alter table hospitals
    -- Null means the company's.
    add column radius_metres integer,
    -- An admin has corrected the zone, so it no longer follows the coordinates.
    add column is_zone_chosen boolean not null default false;

  alter table people add column muted_mail text[] not null default '{}';

  alter table shifts
    -- When its time or place last changed under its doctor.
    add column changed_at timestamptz,
    -- Who had it until somebody else took it from them.
    add column former_doctor_id bigint references people,
    -- A calendar event's SEQUENCE and LAST-MODIFIED.
    add column revision integer not null default 0,
    add column revised_at timestamptz not null default date_trunc('second', now());

  create index shifts_by_day on shifts (starts_on, starts_at, id);
  create index shifts_to_remind on shifts (starts_at) where status in ('assigned', 'filled') and shift_version = 2;
  create index shifts_by_former_doctor on shifts (former_doctor_id) where former_doctor_id is not null;

  -- By trigger, so that a calendar hears of a change however it was made.
  create function revise_shift() returns trigger language plpgsql as $$
  begin
    new.revision := old.revision + 1;
    new.revised_at := greatest(date_trunc('second', now()), old.revised_at + interval '1 second');
    return new;
  end $$;

  create trigger revise before update on shifts for each row
  when (
    (old.doctor_id, old.hospital_id, old.position_id, old.starts_at, old.ends_at, old.notes, old.is_published,
      old.approved_at is null, old.status = 'cancelled', old.revision)
    is distinct from
    (new.doctor_id, new.hospital_id, new.position_id, new.starts_at, new.ends_at, new.notes, new.is_published,
      new.approved_at is null, new.status = 'cancelled', new.revision)
  )
  execute function revise_shift();

  create function revise_shifts_of() returns trigger language plpgsql as $$
  begin
    execute format(
      'update shifts set revision = revision + 1 where %I = $1 and doctor_id is not null and ends_at > $2', tg_argv[0]
    ) using new.id, now() - interval '1 year';
    return null;
  end $$;

  create trigger revise_shifts after update on hospitals for each row
  when (
    (old.name, old.address, old.latitude, old.longitude) is distinct from (new.name, new.address, new.latitude, new.longitude)
  )
  execute function revise_shifts_of('hospital_id');

  create trigger revise_shifts after update on positions for each row
  when (old.name <> new.name)
  execute function revise_shifts_of('position_id');

  -- What people did to a shift in Locum, in the business's own verbs.
  create table shift_activity (
    id bigint generated always as identity primary key,
    shift_id bigint not null references shifts,
    verb text not null,
    -- The doctor whom it concerned. It was self-assigned if that is the actor.
    doctor_id bigint references people,
    reason text not null default '',
    actor_id bigint default nullif(current_setting('locum.actor_id', true), '')::bigint,
    actor_name text not null default coalesce(nullif(current_setting('locum.actor_name', true), ''), session_user),
    created_at timestamptz not null default now()
  );

  create index shift_activity_by_shift on shift_activity (shift_id, id);

  create table calendar_feeds (
    id bigint generated always as identity primary key,
    person_id bigint not null unique references people,
    token text not null unique,
    issued_at timestamptz not null default now(),
    fetched_at timestamptz,
    fetched_by text,
    fetched_etag text
  );

  create type entry_source as enum ('punch', 'office', 'wiw');

  create table time_entries (
    id bigint generated always as identity primary key,
    wiw_id bigint unique,
    doctor_id bigint not null references people,
    shift_id bigint references shifts,
    source entry_source not null,
    starts_at timestamptz not null,
    ends_at timestamptz,
    notes text not null default '',
    -- When it was given up for a forgotten clock-out. It stays set after the doctor has said when they left.
    missed_at timestamptz,
    -- Why its times are not those of its punches.
    adjustment text,
    approved_at timestamptz,
    deleted_at timestamptz
  );

  -- When I Work's own entries are stored as they come, however many are open.
  create unique index time_entries_one_running on time_entries (doctor_id)
    where source = 'punch' and ends_at is null and missed_at is null and deleted_at is null;
  create index time_entries_open on time_entries (doctor_id) where ends_at is null and deleted_at is null;
  create index time_entries_by_doctor on time_entries (doctor_id, starts_at);
  create index time_entries_by_shift on time_entries (shift_id);
  create index time_entries_by_start on time_entries (starts_at);

  create type punch_direction as enum ('in', 'out');
  create type punch_verdict as enum ('on_site', 'off_site', 'uncertain', 'no_location');

  create table punches (
    id bigint generated always as identity primary key,
    -- Chosen by the phone, so that a punch which is sent twice is stored once.
    key uuid unique,
    wiw_id bigint unique,
    entry_id bigint not null references time_entries,
    direction punch_direction not null,
    punched_at timestamptz not null,
    received_at timestamptz not null default now(),
    is_offline boolean not null default false,
    latitude double precision,
    longitude double precision,
    accuracy_metres double precision,
    distance_metres double precision,
    verdict punch_verdict not null,
    note text not null default ''
  );

  create index punches_by_entry on punches (entry_id);

  create table corrections (
    id bigint generated always as identity primary key,
    doctor_id bigint not null references people,
    -- One with no entry asks for a missing one.
    entry_id bigint references time_entries,
    shift_id bigint references shifts,
    reason text not null,
    created_at timestamptz not null default now(),
    resolved_at timestamptz,
    answer text,
    check (entry_id is not null or shift_id is not null)
  );

  create index corrections_by_entry on corrections (entry_id);
  create index corrections_by_shift on corrections (shift_id);
  create unique index corrections_one_open on corrections (doctor_id, entry_id, shift_id) nulls not distinct
    where resolved_at is null;

  call audit_table('company');
  call audit_table('hospitals');
  call audit_table('people');
  call audit_table('shifts', '{revision, revised_at}');
  call audit_table('shift_activity');
  call audit_table('calendar_feeds', '{token, fetched_at, fetched_by, fetched_etag}');
  call audit_table('time_entries');
  call audit_table('punches');
  call audit_table('corrections');
`;
