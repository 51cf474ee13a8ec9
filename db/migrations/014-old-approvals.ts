/** Release 1 left an entry approved when it changed. The audit trail has the times that the approval was given for. */
export const oldApprovals = /* sql */ `
  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  create function iso_time(instant timestamptz) returns text language sql stable
    return to_char(instant at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

  with approvals as (
    select record_id, max(id) as audit_id from audits
    where table_name = 'time_entries' and new_values ->> 'approved_at' is not null
    group by record_id
  ),
  -- Of a key that comes twice the last counts, so each field gets what its first later change replaced.
  replaced as (
    select approvals.record_id, jsonb_object_agg(key, value order by audits.id desc) as fields
    from approvals
    join audits on table_name = 'time_entries' and audits.record_id = approvals.record_id and audits.id > audit_id
    cross join jsonb_each(old_values)
    group by approvals.record_id
  ),
  approved as (
    select was.* from replaced
    join time_entries on time_entries.id = record_id
    cross join jsonb_populate_record(time_entries, fields) was
  )
  update time_entries entry set
    approved_at = null,
    earlier_approval = jsonb_build_object(
      'approved_at', iso_time(entry.approved_at),
      'doctor_id', approved.doctor_id,
      'starts_at', iso_time(approved.starts_at),
      'ends_at', iso_time(approved.ends_at),
      'break_minutes', 0
    )
  from approved
  where approved.id = entry.id
    and entry.approved_at is not null
    and (
      entry.deleted_at is not null
      or (entry.doctor_id, entry.starts_at, entry.ends_at)
        is distinct from (approved.doctor_id, approved.starts_at, approved.ends_at)
    )
    -- A change that When I Work had when it closed the period has been paid, and leaves nothing to decide.
    and (
      not exists (select from wiw_payrolls where is_closed and entry.starts_at between start_date and end_date)
      or exists (select from outbox where record = 'time entry ' || entry.id and state in ('waiting', 'parked'))
    );

  drop function iso_time;
`;
