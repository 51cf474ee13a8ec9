export const office = /* sql */ `
  alter table people add column managed_hospital_ids bigint[] not null default '{}';

  call audit_table('people');

  -- In which app a change was made.
  create function audit_origin(source text, actor_id bigint) returns text language sql immutable
    return case when source in ('scan', 'webhook') then 'wiw' when actor_id is null then 'system' else 'locum' end;

  -- One for each filter of the audit page, in the page's own order, so that a page costs the same in any trail.
  create index audits_by_time on audits (created_at, id);
  create index audits_by_table on audits (table_name, created_at, id);
  create index audits_by_event on audits (event, created_at, id);
  create index audits_by_origin on audits (audit_origin(source, actor_id), created_at, id);
  create index audits_by_actor on audits (actor_id, created_at, id) where actor_id is not null;
  create index audits_by_person on audits (person_id, created_at, id) where person_id is not null;
  create index audits_by_hospital on audits (hospital_id, created_at, id) where hospital_id is not null;
  create index audits_by_request on audits (request_id, created_at, id);
  create index audits_by_former_doctor on audits (((old_values ->> 'doctor_id')::bigint))
    where event = 'updated' and old_values ->> 'doctor_id' is not null;

  create index shifts_by_status on shifts (status, starts_on, starts_at, id);
  create index scan_runs_by_end on scan_runs (kind, finished_at);
  create index wiw_requests_by_user on wiw_requests (user_id);
  create index takes_by_shift on takes (shift_id);
`;
