export const timesRead = /* sql */ `
  create type scan_depth as enum ('all', 'changes');

  -- Both are set once an entity scan has read the times to the end, and dealt with those that are missing.
  alter table scan_runs
    add column times_read scan_depth,
    -- By When I Work's clock: every change that it had made to a time by then has been read.
    add column times_current_at timestamptz;
`;
