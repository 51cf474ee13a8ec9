/** Release 1 left an entry approved when it changed. The audit trail has the times that the approval was given for. */
export const oldApprovals = /* sql */ `
  select set_config('locum.actor_name', 'system', true), set_config('locum.source', 'job', true);

  create function iso_time(instant timestamptz) returns text language sql stable
    return to_char(instant at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

  -- Entry by entry through the audit trail's index, so that no estimate of the planner's can make it slow.
  with approved as materialized (
    select was.id, was.doctor_id, was.starts_at, was.ends_at, since.last_change_id
    from time_entries entry
    cross join lateral (
      -- Of a key that comes twice the last counts, so each field gets what its first later change replaced.
      select jsonb_object_agg(key, value order by audits.id desc) as replaced, max(audits.id) as last_change_id
      from audits cross join jsonb_each(old_values)
      where table_name = 'time_entries' and record_id = entry.id
        and key in ('doctor_id', 'starts_at', 'ends_at', 'deleted_at')
        and audits.id > all (
          select id from audits
          where table_name = 'time_entries' and record_id = entry.id and new_values ->> 'approved_at' is not null
        )
    ) since
    cross join jsonb_populate_record(entry, since.replaced) was
    where entry.approved_at is not null
      and (
        entry.deleted_at is not null
        or (entry.doctor_id, entry.starts_at, entry.ends_at) is distinct from (was.doctor_id, was.starts_at, was.ends_at)
      )
  ),
  closed as materialized (
    select start_date, end_date, closing.id as audit_id, closing.request_id
    from wiw_payrolls
    cross join lateral (
      select id, request_id from audits
      where table_name = 'wiw_payrolls' and record_id = wiw_payrolls.id and new_values ? 'is_closed'
      order by id desc limit 1
    ) closing
    where is_closed
  )
  update time_entries entry set
    approved_at = null,
    earlier_approval = jsonb_build_object(
      'approved_at', iso_time(entry.approved_at),
      'doctor_id', approved.doctor_id,
      'starts_at', iso_time(approved.starts_at),
      'ends_at', iso_time(approved.ends_at),
      -- Release 1 had none. The first reading of When I Work's breaks brings them.
      'break_minutes', 0
    )
  from approved
  where approved.id = entry.id
    -- A change that When I Work had when it closed the period has been paid, and leaves nothing to decide.
    -- A scan reads the periods first, so a change that the same scan found may well have come before the closing.
    and (
      not exists (
        select from closed
        where entry.starts_at between start_date and end_date
          and (last_change_id < audit_id or request_id = (select request_id from audits where id = last_change_id))
      )
      or exists (select from outbox where record = 'time entry ' || entry.id and state in ('waiting', 'parked'))
    );

  drop function iso_time;
`;
