import type { Expression, SqlBool } from 'kysely';
import { expressionBuilder } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { DB } from '@/db/types';
import type { Acting } from '@/lib/acting';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import { fingerprintOf } from '@/lib/fingerprint';
import { mustSucceed } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { lockForMove } from '@/lib/shifts/moves/move';
import { lockShifts } from '@/lib/shifts/save';
import { termsOf } from '@/lib/shifts/shift';
import { IS_UNDER_WAY } from '@/lib/shifts/takes/under-way';
import { unassignShift } from '@/lib/shifts/unassign';

// A doctor who leaves is taken off their coming shifts, or a hospital would go on counting on them.

export interface ComingShift {
  shift: ShiftDetails;
  /** Unless it is reopened, why it stays theirs. */
  outcome: 'reopened' | 'clocked_in' | 'read_only';
}

export interface Departure {
  /** Soonest first. */
  coming: ComingShift[];
  /** It differs once the shifts, or what becomes of them, do. */
  stamp: string;
}

/** What stands in the way of each doctor's leaving. */
export interface Bookings {
  /** How many, by doctor. */
  comingShifts: Map<number | null, number>;
  /** Those whose take is being confirmed. */
  takingIds: Set<number>;
}

/** Locks the doctor and their coming shifts, and says what would become of each. */
export async function planDeparture(
  tx: Tx,
  acting: Acting,
  doctorId: number,
): Promise<Departure | DirectoryRefusal> {
  await lockDoctor(tx, doctorId);

  // The shift that they are taking would become theirs after they had left.
  if (await isTaking(tx, doctorId)) return decline('take_under_way');

  const theirs = selectDetails(tx)
    .where('shifts.doctor_id', '=', doctorId)
    .where(isComing(acting.now))
    .orderBy('starts_at')
    .orderBy('shifts.id');

  await lockShifts(
    tx,
    (await theirs.execute()).map(({ id }) => id),
  );

  const coming: ComingShift[] = [];

  for (const shift of await theirs.execute()) {
    const locked = await lockForMove(tx, acting, shift, 'unassign');

    if (locked === 'read_only') coming.push({ shift, outcome: 'read_only' });
    else if (typeof locked === 'string') return decline(locked === 'busy' ? 'take_under_way' : 'changed');
    else coming.push({ shift, outcome: locked.clocked_in_at ? 'clocked_in' : 'reopened' });
  }

  return {
    coming,
    stamp: fingerprintOf(coming.map(({ shift, outcome }) => [shift.id, termsOf(shift), outcome])),
  };
}

/** In the transaction that planned it. */
export async function reopenShifts(tx: Tx, acting: Acting, { coming }: Departure): Promise<void> {
  for (const { shift, outcome } of coming) {
    if (outcome === 'reopened') mustSucceed(await unassignShift(tx, acting, { id: shift.id }));
  }
}

/** For all the doctors at once, and without locks. */
export async function loadBookings(db: Db, now: Date): Promise<Bookings> {
  const coming = await db
    .selectFrom('shifts')
    .select(['doctor_id', db.fn.countAll<number>().as('count')])
    .where(isComing(now))
    .groupBy('doctor_id')
    .execute();
  const takes = await db.selectFrom('takes').select('doctor_id').where(IS_UNDER_WAY).execute();

  return {
    comingShifts: new Map(coming.map(({ doctor_id, count }) => [doctor_id, count])),
    takingIds: new Set(takes.map(({ doctor_id }) => doctor_id)),
  };
}

function isComing(now: Date): Expression<SqlBool> {
  const eb = expressionBuilder<DB, 'shifts'>();

  return eb('shifts.starts_at', '>', now).and('shifts.cancelled_at', 'is', null);
}

async function isTaking(tx: Tx, doctorId: number): Promise<boolean> {
  const take = await tx
    .selectFrom('takes')
    .select('id')
    .where('doctor_id', '=', doctorId)
    .where(IS_UNDER_WAY)
    .limit(1)
    .executeTakeFirst();

  return take !== undefined;
}
