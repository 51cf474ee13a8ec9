import type { Expression, SelectQueryBuilder, SqlBool } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import type { DB } from '@/db/types';
import { distinguish, listNamesakes, nameBranch } from '@/lib/directory/namesakes';
import { groupBy } from '@/lib/records';
import type { ShiftDetails } from '../details';
import { selectDetails } from '../details';
import { onShifts } from '../on-shifts';
import { isPending } from '../status';
import { listShiftPushes } from '../synced';
import type { DeskFilters } from './filters';
import { matchesDeskFilters } from './filters';

export interface DeskShift extends ShiftDetails {
  doctor: string | null;
}

export function selectDeskShifts(db: Db): SelectQueryBuilder<DB, 'shifts', DeskShift> {
  return selectDetails(db).select((eb) =>
    eb.selectFrom('people').select('name').whereRef('people.id', '=', 'shifts.doctor_id').as('doctor'),
  );
}

/** In order of time, from the one after the shift `afterId`. */
export function listDeskShifts(
  db: Db,
  where: Expression<SqlBool>,
  limit: number,
  afterId?: number,
): Promise<DeskShift[]> {
  const key = sql`starts_on, starts_at`;

  return selectDeskShifts(db)
    .where(
      allOfThese([
        where,
        afterId && sql`(${key}, shifts.id) > (select ${key}, id from shifts where id = ${afterId})`,
      ]),
    )
    .orderBy('starts_on')
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .limit(limit)
    .execute();
}

/** For the office's screens: a doctor who has a namesake gets their e-mail address after their name. */
export async function tellDoctorsApart(db: Db, shifts: DeskShift[]): Promise<DeskShift[]> {
  const namesakes = await listNamesakes(db, 'people');

  return shifts.map((shift) => ({
    ...shift,
    doctor: shift.doctor && distinguish(namesakes, shift.doctor_id, shift.doctor),
  }));
}

/** The same, for hospitals too. */
export async function tellNamesakesApart(db: Db, shifts: DeskShift[]): Promise<DeskShift[]> {
  const [told, hospitals] = await Promise.all([tellDoctorsApart(db, shifts), listNamesakes(db, 'hospitals')]);

  return told.map((shift) => nameBranch(hospitals, shift));
}

export async function findDeskShift(db: Db, id: number): Promise<DeskShift | undefined> {
  return (await listDeskShifts(db, onShifts('shifts.id', '=', id), 1))[0];
}

/** With `most`, it stops counting there. */
export async function countShifts(db: Db, filters: DeskFilters, most?: number): Promise<number> {
  const matching = db
    .selectFrom('shifts')
    .select('starts_on')
    .where(matchesDeskFilters(filters))
    .limit(most ?? null);

  const { count } = await db
    .selectFrom(matching.as('matching'))
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();

  return count;
}

export interface DeskRow extends DeskShift {
  isPending: boolean;
  /** How its changes stand with the system of record, if any have not arrived. */
  push?: 'waiting' | 'parked';
}

export async function withBadges(db: Db, shifts: DeskShift[], now: Date): Promise<DeskRow[]> {
  const pushes = groupBy(
    await listShiftPushes(
      db,
      shifts.map(({ id }) => id),
    ),
    (push) => push.id,
  );

  return shifts.map((shift) => {
    const states = pushes.get(shift.id)?.map(({ message }) => message.state);

    return {
      ...shift,
      isPending: isPending(shift, now),
      push: states && (states.includes('parked') ? 'parked' : 'waiting'),
    };
  });
}
