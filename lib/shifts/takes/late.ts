import type { ExpressionBuilder } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { type Tx, transact } from '@/db/transact';
import type { DB } from '@/db/types';
import { log } from '@/lib/log';
import { notifyPeople } from '@/lib/notices/notify';
import { before, DAY, SECOND } from '@/lib/time/spans';
import { isTakeableAt } from '../cover/cover';
import { type ShiftDetails, selectDetails, shiftWords } from '../details';
import { lockShift } from '../save';
import { isHeld } from '../shift';
import { approveIfAutomatic, recordTake, takeOrigin } from './conclude';
import { claimFrom, type Take } from './result';
import type { Claim, TakeContext } from './roster';

/** How long a take that was given up is looked for, and how long the doctor is then shown that it turned up. */
const WATCHED_FOR = 7 * DAY;

/**
 * Finds the takes that were given up and have landed all the same. Each becomes the doctor's own take, and they are
 * told. Safe to call at any time, by any number of processes.
 */
export async function confirmLateTakes(context: TakeContext, only?: { doctorId: number }): Promise<void> {
  const { db, roster } = context;
  if (!roster.findLatePlace) return;

  for (const take of await listGivenUp(db, only?.doctorId)) {
    try {
      const claim = await claimFrom(db, take);
      const placeId = await roster.findLatePlace(claim);

      if (placeId) await transact(db, takeOrigin(claim), (tx) => confirm(tx, context, claim, placeId));
    } catch (error) {
      log.warn({ error, takeId: take.id }, 'A take that was given up could not be looked for');
    }
  }
}

/** The coming shifts that a doctor was lately told they had not got, and has. */
export async function listLateTakes(db: Db, doctorId: number, now: Date): Promise<ShiftDetails[]> {
  const late = await readLateTakes(db, { doctorId, since: before(now, WATCHED_FOR) });
  if (late.length === 0) return [];

  const shifts = await selectDetails(db)
    .where(
      'shifts.id',
      'in',
      late.map((take) => take.taken_shift_id),
    )
    .where('doctor_id', '=', doctorId)
    .where(isTakeableAt(now))
    .orderBy('starts_at')
    .execute();

  return shifts.filter(isHeld);
}

const readLateTakes = prepareRead(
  (db, { doctorId, since }: Placeholders<{ doctorId: number; since: Date }>) =>
    db
      .selectFrom('takes')
      .select('taken_shift_id')
      .where('doctor_id', '=', doctorId)
      .where('state', '=', 'taken')
      .where('given_up_at', '>', since),
);

/** Newest first, so that of two tries for one shift it is the last that gets the place. */
function listGivenUp(db: Db, doctorId?: number): Promise<Take[]> {
  // A new shift may be the work of the take that is in flight, which has the first claim to it.
  const hasNoneInFlight = (eb: ExpressionBuilder<DB, 'takes'>) =>
    eb.not(
      eb.exists(
        eb
          .selectFrom('takes as other')
          .select('other.id')
          .whereRef('other.doctor_id', '=', 'takes.doctor_id')
          .where('other.state', '=', sql.lit('sent')),
      ),
    );

  return db
    .selectFrom('takes')
    .selectAll()
    .where('given_up_at', '>', secondsFromNow(-WATCHED_FOR / SECOND))
    .where('state', '=', 'refused')
    .where((eb) => eb.and({ doctor_id: doctorId }))
    .where(hasNoneInFlight)
    .orderBy('id', 'desc')
    .limit(1000)
    .execute();
}

async function confirm(tx: Tx, context: TakeContext, claim: Claim, placeId: number): Promise<void> {
  const place = await lockShift(tx, placeId);
  if (place?.doctor_id !== claim.doctor.id || place.cancelled_at) return;

  const confirmed = await tx
    .updateTable('takes')
    .set({ state: 'taken', refusal: null, taken_shift_id: placeId })
    .where('id', '=', claim.takeId)
    .where('state', '=', 'refused')
    .returning('id')
    .executeTakeFirst();
  if (!confirmed) return;

  await recordTake(tx, claim, placeId);
  await approveIfAutomatic(tx, context, claim, placeId);
  await notifyPeople(tx, [
    { kind: 'late-take', to: { doctor: claim.doctor.id }, about: { shiftId: placeId }, isUrgent: true },
    // The doctor may have booked those hours since being told no. If not, this one is dropped unsent.
    { kind: 'barred-booking', to: 'office', about: { shiftId: placeId, cause: 'late take' }, isUrgent: true },
  ]);
}

export interface LateTakeWords {
  id: number;
  words: string;
}

export function describeLateTake(shift: ShiftDetails): LateTakeWords {
  return { id: shift.id, words: shiftWords(shift) };
}
