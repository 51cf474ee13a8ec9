export const unsentEntries = /* sql */ `
  -- Set while its times are Locum's alone, because When I Work has closed their period and would not take them.
  alter table time_entries add column is_kept_here boolean not null default false;

  call audit_table('time_entries', '{typed_starts_at, typed_ends_at, overruled_punch_ids}');
`;
