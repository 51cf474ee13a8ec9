import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Takes } from '@/db/types';
import { getPerson } from '@/lib/people/person';
import { getShift, isHeldBy, type Shift } from '../shift';
import { isTakeRefusal, TAKE_REFUSALS, type TakeRefusal } from './refusals';
import type { Claim } from './roster';
import { IS_STILL_ONE_SHIFT } from './same-shift';

export type Take = Selectable<Takes>;

export type TakeResult =
  | { outcome: 'taken'; shift: Shift }
  | { outcome: 'confirming'; takeId: number }
  | { outcome: 'refused'; code: TakeRefusal; message: string };

export function refused(code: TakeRefusal): TakeResult {
  return { outcome: 'refused', code, message: TAKE_REFUSALS[code] };
}

/** What the record of a take says about it now. */
export async function loadTakeResult(db: Db, take: Take): Promise<TakeResult> {
  if (take.taken_shift_id !== null)
    return { outcome: 'taken', shift: await getShift(db, take.taken_shift_id) };

  return isTakeRefusal(take.refusal) ? refused(take.refusal) : { outcome: 'confirming', takeId: take.id };
}

export function findLatestTake(db: Db, doctorId: number, shiftId: number): Promise<Take | undefined> {
  return db
    .selectFrom('takes')
    .selectAll()
    .where('doctor_id', '=', doctorId)
    .where('shift_id', '=', shiftId)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The place that a doctor's takes of a shift got them, if they still have it. It may be a shift of its own. */
export async function findTakenPlace(db: Db, doctorId: number, shiftId: number): Promise<Shift | undefined> {
  const places = await db
    .selectFrom('takes')
    .innerJoin('shifts', 'shifts.id', 'takes.taken_shift_id')
    .selectAll('shifts')
    .where('takes.doctor_id', '=', doctorId)
    .where('takes.shift_id', '=', shiftId)
    .where(IS_STILL_ONE_SHIFT)
    .orderBy('takes.id', 'desc')
    .execute();

  return places.find((place) => isHeldBy(place, { id: doctorId }));
}

/** A second tap gets the first one's result, unless that was a refusal or the doctor has since lost the shift. */
export async function findEarlierResult(
  db: Db,
  doctorId: number,
  shiftId: number,
): Promise<TakeResult | undefined> {
  const take = await findLatestTake(db, doctorId, shiftId);
  if (take?.state === 'claimed' || take?.state === 'sent') return { outcome: 'confirming', takeId: take.id };

  const place = take && (await findTakenPlace(db, doctorId, shiftId));

  return place && { outcome: 'taken', shift: place };
}

/** For a job that carries on a take after its request has ended. */
export async function claimFrom(db: Db, take: Take): Promise<Claim> {
  return {
    takeId: take.id,
    shift: await getShift(db, take.shift_id),
    doctor: await getPerson(db, take.doctor_id),
    source: 'job',
    request: { id: `take-${take.id}` },
  };
}

/** @deprecated Use `loadTakeResult`. */
export const resultOf = loadTakeResult;
