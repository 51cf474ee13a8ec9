export const hours = /* sql */ `
  create type pay_period_kind as enum ('weekly', 'fortnightly', 'semimonthly', 'monthly');

  alter table company
    -- 1 is Monday.
    add column week_starts_on integer not null default 1 check (week_starts_on between 1 and 7),
    add column pay_period pay_period_kind not null default 'weekly',
    -- The first day of any one fortnight.
    add column fortnight_starts_on date,
    add column deducts_breaks boolean not null default false,
    -- Null turns a threshold off.
    add column weekly_overtime_minutes integer,
    add column daily_overtime_minutes integer,
    add column daily_double_minutes integer,
    add column adp_company_code text not null default '',
    add column adp_double_time_code text not null default 'DT';

  alter table people
    add column employee_code text not null default '',
    -- The end of the name. Empty means its last word.
    add column last_name text not null default '',
    add column is_overtime_exempt boolean not null default false;

  update people set employee_code = btrim(theirs.employee_code), last_name = btrim(theirs.last_name)
  from wiw_users theirs where theirs.id = people.wiw_id;

  alter table wiw_times
    -- In hours. Null unless the account rounds times.
    add column rounded_length double precision,
    -- They come from a list of their own, which was first read for this time at breaks_known_at.
    add column worked_breaks jsonb[] not null default '{}',
    add column breaks_known_at timestamptz;

  alter table time_entries
    -- Where it was worked, for an entry that has no shift to say so.
    add column hospital_id bigint references hospitals,
    add column breaks_taken jsonb[] not null default '{}',
    -- Its length as When I Work rounds it.
    add column rounded_minutes integer,
    -- The times that had been approved, from when they changed until it is approved again.
    add column earlier_approval jsonb,
    -- When a punch came that disagrees with times which somebody had typed or approved.
    add column disputed_at timestamptz,
    -- Its shift's unpaid break when it was approved, so that a later edit of the shift does not alter approved pay.
    -- It stays while the approval has lapsed, in case that returns.
    add column approved_scheduled_break integer,
    -- An admin has approved it in Locum, where they could see its breaks.
    add column is_approved_here boolean not null default false,
    -- Set while its times are Locum's alone, because When I Work has closed their period and would not take them.
    add column kept_here jsonb,
    -- Times that were typed, and the punches that they replace. Noted when a later punch has to be fitted to them.
    add column typed_starts_at timestamptz,
    add column typed_ends_at timestamptz,
    add column overruled_punch_ids bigint[] not null default '{}';

  update time_entries set hospital_id = hospitals.id
  from wiw_times join hospitals on hospitals.wiw_id = wiw_times.site_id
  where wiw_times.id = time_entries.wiw_id and time_entries.shift_id is null;

  update time_entries set approved_scheduled_break = shifts.break_minutes
  from shifts where shifts.id = shift_id and time_entries.approved_at is not null;

  -- By trigger, so that it is noted in whichever app the approval was given.
  create function note_scheduled_break() returns trigger language plpgsql as $$
  begin
    new.approved_scheduled_break := case
      when new.approved_at is not null then coalesce(
        case when old.approved_at is not null or new.approved_at = (old.earlier_approval ->> 'approved_at')::timestamptz
          then old.approved_scheduled_break
        end,
        (select break_minutes from shifts where id = new.shift_id)
      )
      when new.earlier_approval is not null then old.approved_scheduled_break
    end;
    return new;
  end $$;

  create trigger note_scheduled_break before insert or update on time_entries
  for each row execute function note_scheduled_break();

  create index time_entries_changed_after_approval on time_entries (starts_at) where earlier_approval is not null;

  -- A new type, since a value added to the old one could not be used in the transaction that restores a backup.
  drop trigger audit_update on punches;
  alter type punch_direction rename to in_or_out;
  create type punch_direction as enum ('in', 'out', 'break_start', 'break_end');
  alter table punches alter column direction type punch_direction using direction::text::punch_direction;
  drop type in_or_out;

  -- The shift that the phone named, which its entry lacks if the shift was not that doctor's.
  alter table punches add column named_shift_id bigint;

  create index punches_by_named_shift on punches (named_shift_id) where named_shift_id is not null;
  create index outbox_punches on outbox (record) where payload ? 'punchId';

  create type correction_outcome as enum ('accepted', 'changed', 'declined', 'withdrawn');

  alter table corrections
    -- What the doctor proposes. A null break leaves the recorded ones alone.
    add column starts_at timestamptz,
    add column ends_at timestamptz,
    add column break_minutes integer,
    add column outcome correction_outcome;

  -- The periods that an outside system has set. Those between and beyond them follow the company's settings.
  create table pay_periods (
    id bigint generated always as identity primary key,
    wiw_id bigint not null unique,
    first_day date not null,
    last_day date not null,
    is_closed_there boolean not null
  );

  create table closings (
    id bigint generated always as identity primary key,
    first_day date not null,
    last_day date not null,
    closed_at timestamptz not null default now(),
    closed_by text not null default coalesce(nullif(current_setting('locum.actor_name', true), ''), session_user),
    -- The settings that its hours were worked out by, and that its corrections will be.
    rules jsonb not null,
    reopened_at timestamptz,
    reason text,
    exclude using gist (daterange(first_day, last_day, '[]') with &&) where (reopened_at is null)
  );

  -- A closed period's lines, in the order of its file. They stay when it is reopened, and no longer count.
  create table closed_lines (
    id bigint generated always as identity primary key,
    closing_id bigint not null references closings,
    doctor_id bigint not null references people,
    -- Of the work. For a correction that is in an earlier period.
    day date not null,
    line jsonb not null
  );

  create index closed_lines_by_closing on closed_lines (closing_id, id);
  create index closed_lines_by_day on closed_lines (day, doctor_id);

  create trigger append_only before update or delete or truncate on closed_lines
    for each statement execute function refuse_statement('a closed period never changes');

  -- Where to look for corrections, so that they are not worked out from every period that was ever closed.
  create table late_changes (
    id bigint generated always as identity primary key,
    doctor_id bigint not null references people,
    starts_at timestamptz not null,
    -- The closing that carried whatever came of it.
    closing_id bigint references closings
  );

  create index late_changes_unsettled on late_changes (starts_at) where closing_id is null;

  -- By trigger, so that it is noted however the change was made. The margin covers every time zone.
  create function note_late_change() returns trigger language plpgsql as $$
  begin
    if not exists (select from closings) then return null; end if;

    insert into late_changes (doctor_id, starts_at)
    select doctor_id, starts_at
    from (
      values (old.doctor_id, old.starts_at), (new.doctor_id, new.starts_at)
      -- The shift's other entries may gain or lose its deducted break.
      union select doctor_id, starts_at from time_entries where shift_id in (old.shift_id, new.shift_id)
    ) touched (doctor_id, starts_at)
    where doctor_id is not null and starts_at < (select max(last_day) + 3 from closings);
    return null;
  end $$;

  create trigger note_late_entry after insert or delete on time_entries
  for each row execute function note_late_change();

  create trigger note_late_change after update on time_entries for each row
  when (
    (old.doctor_id, old.shift_id, old.hospital_id, old.starts_at, old.ends_at, old.breaks_taken, old.deleted_at)
    is distinct from
    (new.doctor_id, new.shift_id, new.hospital_id, new.starts_at, new.ends_at, new.breaks_taken, new.deleted_at)
    or old.approved_scheduled_break is distinct from new.approved_scheduled_break
  )
  execute function note_late_change();

  -- A shift, a hospital or the company can change an entry's break, or its zone and so its day.
  -- The argument says which of them an entry is under.
  create function note_late_changes_under() returns trigger language plpgsql as $$
  begin
    execute format(
      'insert into late_changes (doctor_id, starts_at)
       select entry.doctor_id, entry.starts_at
       from time_entries entry left join shifts on shifts.id = entry.shift_id
       where %s = $1 and entry.starts_at < (select max(last_day) + 3 from closings)', tg_argv[0]
    ) using new.id;
    return null;
  end $$;

  create trigger note_late_changes after update on shifts for each row
  when ((old.break_minutes, old.hospital_id) is distinct from (new.break_minutes, new.hospital_id))
  execute function note_late_changes_under('entry.shift_id');

  create trigger note_late_changes after update on hospitals for each row
  when (old.time_zone is distinct from new.time_zone)
  execute function note_late_changes_under('coalesce(shifts.hospital_id, entry.hospital_id)');

  create trigger note_late_changes after update on company for each row
  when (old.time_zone <> new.time_zone)
  execute function note_late_changes_under('(select id from company)');

  call audit_table('company');
  call audit_table('people');
  call audit_table('wiw_times', '{updated_at, synced_at, breaks_known_at}');
  call audit_table(
    'time_entries',
    '{typed_starts_at, typed_ends_at, overruled_punch_ids, approved_scheduled_break, is_approved_here}'
  );
  call audit_table('punches');
  call audit_table('corrections');
  call audit_table('pay_periods');
  call audit_table('closings');
`;
