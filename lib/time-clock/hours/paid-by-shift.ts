import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { hideFromPlanner, type Placeholders, prepareRead } from '@/db/prepared-read';
import { groupBy } from '@/lib/records';
import { countMinutes } from './hours';

/** A closed period keeps the setting that it was closed with. */
const DEDUCTS_BREAKS = sql<boolean>`coalesce(
  (
    select (rules ->> 'deducts_breaks')::boolean from closings
    where reopened_at is null and daterange(first_day, last_day, '[]') @> shifts.starts_on
  ),
  (select deducts_breaks from company)
)`;

const SCHEDULED_BREAK = sql<number>`coalesce(
  case when entry.approved_at is not null then approved_scheduled_break end,
  break_minutes
)`;

/** The paid minutes of a doctor's shifts, as their timesheet has them, in one query. A shift with no clock-out has none. */
export async function countPaidByShift(
  db: Db,
  doctorId: number,
  shiftIds: number[],
): Promise<Map<number, number>> {
  if (shiftIds.length === 0) return new Map();

  const entries = await readEntries(db, { doctorId, shiftIds });

  const ended = [...groupBy(entries, (entry) => entry.shiftId)].filter(([, stints]) =>
    stints.some((stint) => stint.ends_at),
  );

  return new Map(
    ended.map(([shiftId, stints]) => [
      shiftId,
      stints.reduce((sum, stint) => sum + countMinutes(stint, stints, stint.deductible).paidMinutes, 0),
    ]),
  );
}

const readEntries = prepareRead(
  (db, { doctorId, shiftIds }: Placeholders<{ doctorId: number; shiftIds: number[] }>) =>
    db
      .selectFrom('time_entries as entry')
      .innerJoin('shifts', 'shifts.id', 'entry.shift_id')
      .select(['shifts.id as shiftId', 'entry.starts_at', 'entry.ends_at', 'breaks_taken', 'deleted_at'])
      .select(sql<number>`case when ${DEDUCTS_BREAKS} then ${SCHEDULED_BREAK} else 0 end`.as('deductible'))
      .where('entry.doctor_id', '=', doctorId)
      .where('entry.shift_id', '=', anyOf(hideFromPlanner(shiftIds, 'bigint[]')))
      .where('deleted_at', 'is', null)
      .orderBy('entry.starts_at'),
);
