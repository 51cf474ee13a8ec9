export const auditCopies = /* sql */ `
  -- The condition is IS_COPY in lib/audit/copies.ts. A first import puts most of the trail under a few requests, and the
  -- planner would then read all of it to find any one request's copies.
  create index audits_copies on audits (request_id, created_at, id)
  where source in ('job', 'app')
    and (starts_with(table_name, 'wiw_') or new_values - 'wiw_id' is not distinct from '{}');
`;
