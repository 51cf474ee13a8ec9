import { sql } from 'kysely';

/**
 * A condition on `takes` joined to the `shifts` row that the doctor got. One opening of several becomes a shift of its
 * own, and the office can then move either part. Openings that are left at other hours are other work, to be taken anew.
 */
export const IS_STILL_ONE_SHIFT = sql<boolean>`not exists (
  select from shifts rest
  where rest.id = takes.shift_id and rest.status = 'open'
    and (rest.ends_at <= shifts.starts_at or rest.starts_at >= shifts.ends_at)
)`;
