export const safeWrites = /* sql */ `
  -- The schedule that its site is on in When I Work. Null for a site that is on every schedule.
  alter table hospitals add column region_id bigint references regions;

  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);
  call audit_table('hospitals');

  update hospitals set region_id = regions.id
  from wiw_sites join regions on regions.wiw_id = wiw_sites.location_id
  where wiw_sites.id = hospitals.wiw_id;

  -- The doctors whom the system of record has refused it, for reasons that Locum cannot see.
  alter table shifts add column refused_to bigint[] not null default '{}';
  create index shifts_refused on shifts (id) where refused_to <> '{}';

  call audit_table('shifts', '{revision, revised_at}');

  create index takes_forbidden on takes (shift_id) where refusal = 'wiw_refused';

  -- Another record, whose earlier messages go first too.
  alter table outbox add column waits_for text;
`;
