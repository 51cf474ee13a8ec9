export const imports = /* sql */ `
  -- One row for each file that was applied. The file itself is never stored.
  create table imports (
    id bigint generated always as identity primary key,
    kind text not null check (kind in ('hospitals', 'people', 'credentials', 'shifts')),
    file_name text not null,
    -- Set if a hospital's manager brought it, as requests.
    requested_by bigint references people,
    new_rows integer not null,
    changed_rows integer not null,
    unchanged_rows integer not null,
    wrong_rows integer not null,
    actor_name text not null default coalesce(nullif(current_setting('locum.actor_name', true), ''), session_user),
    created_at timestamptz not null default now(),
    undone_at timestamptz
  );

  -- What an import did to each shift. Undoing that deletes the row.
  create table imported_shifts (
    id bigint generated always as identity primary key,
    import_id bigint not null references imports,
    shift_id bigint not null references shifts on delete cascade,
    -- The shift as the import left it. While that holds, it is untouched.
    stamp text not null,
    -- For a new shift: the hospital, position and hours that its row asked for, and the doctor if any.
    slot text,
    doctor_id bigint references people,
    -- What the whole file listed in that slot: its openings, and its places with those of doctors.
    listed_openings integer not null default 0,
    listed_places integer not null default 0,
    -- It came from a file of wrong rows.
    is_mended boolean not null default false,
    -- For a changed shift: what it was before, and a digest of each cell that changed it.
    was jsonb,
    edits text[] not null default '{}',
    check ((slot is null) <> (was is null))
  );

  create index imported_shifts_of_import on imported_shifts (import_id);
  create index imported_shifts_of_shift on imported_shifts (shift_id);
  create index imported_shifts_by_slot on imported_shifts (slot);

  -- Each code that is saved is looked for among everyone else's.
  create index people_by_employee_code on people (lower(employee_code));

  -- Whether the office chose the hospital's region, rather than When I Work.
  alter table hospitals add column is_region_chosen boolean not null default false;

  call audit_table('hospitals');
  call audit_table('imports');
`;
