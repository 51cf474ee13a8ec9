import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { loadChecker } from '@/lib/shifts/booking/check';
import { BOOKING_RULES } from '@/lib/shifts/booking/rules';
import type { Shift } from '@/lib/shifts/shift';
import type { Filters } from '@/lib/shifts/shopping/filters';
import { listOfferConditions, type Shopper } from '@/lib/shifts/shopping/offers';

export type PairTest = (doctor: Person, shift: Shift) => boolean;

/** For each of one doctor's searches, the shifts that its list has, by the list's own conditions. It is one query. */
export async function listMatchingIds(
  db: Db,
  shopper: Omit<Shopper, 'filters'>,
  searches: Filters[],
  among?: number[],
): Promise<number[][]> {
  if (searches.length === 0) return [];

  // In a subquery, the ids are hidden from the planner, which would take longer to weigh them than to look them up.
  const isAmong = among ? sql`shifts.id = any((select ${among}::bigint[])::bigint[])` : sql`true`;

  const selects = searches.map((filters) => {
    const lists = listOfferConditions({ ...shopper, filters }).map(
      (condition) => sql`array(
        select shifts.id from shifts left join hospitals on hospitals.id = shifts.hospital_id
        where ${condition} and ${isAmong}
      )`,
    );

    return sql`to_json(${sql.join(lists, sql` || `)})`;
  });

  const { ids } = await db
    .selectNoFrom(sql<number[][]>`json_build_array(${sql.join(selects)})`.as('ids'))
    .executeTakeFirstOrThrow();

  return ids;
}

/** Whether no booking rule bars the doctor from a shift that is in their list. */
export async function loadTakeableTest(db: Db, doctors: Person[], shifts: Shift[]): Promise<PairTest> {
  // The list's conditions have applied those that have `visibleWhere`.
  const rules = BOOKING_RULES.filter(({ severity, visibleWhere }) => severity === 'bar' && !visibleWhere);
  const check = await loadChecker(db, doctors, shifts, { by: 'doctor', rules });

  return (doctor, shift) => check(doctor, shift).length === 0;
}

/** The office's call for cover is a notice of its own. */
export function isAskedToCover(doctor: Person, shift: Shift): boolean {
  return shift.cover_asked_ids.includes(doctor.id);
}

export function listShifts(db: Db, ids: number[]): Promise<Shift[]> {
  return db.selectFrom('shifts').selectAll().where('id', '=', anyOf(ids)).orderBy('id').execute();
}
