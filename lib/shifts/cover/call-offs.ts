import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Span } from '@/lib/time/spans';
import type { Shift } from '../shift';

/** Hours that a doctor has said they cannot work, and why. They stay as they were, whatever becomes of the shift. */
export interface CallOff extends Span {
  doctor_id: number;
  reason: string;
}

export async function recordCallOff(tx: Tx, doctor_id: number, shift: Shift, reason: string): Promise<void> {
  const { id: shift_id, starts_at, ends_at } = shift;

  await tx.insertInto('call_offs').values({ doctor_id, shift_id, starts_at, ends_at, reason }).execute();
}

/** The latest first. One is passed over once the office has approved its doctor for the shift again. */
export function listCallOffs(db: Db, doctorIds: number[], from: Date, until: Date): Promise<CallOff[]> {
  return db
    .selectFrom('call_offs')
    .innerJoin('shifts', 'shifts.id', 'call_offs.shift_id')
    .select(['call_offs.doctor_id', 'reason', 'call_offs.starts_at', 'call_offs.ends_at'])
    .where('call_offs.doctor_id', '=', anyOf(doctorIds))
    .where('call_offs.ends_at', '>', from)
    .where('call_offs.starts_at', '<', until)
    .where((eb) =>
      eb.or([
        eb('shifts.doctor_id', 'is distinct from', eb.ref('call_offs.doctor_id')),
        eb('approved_at', 'is', null),
      ]),
    )
    .orderBy('call_offs.id', 'desc')
    .execute();
}

export async function hasCalledOff(db: Db, doctorId: number, { starts_at, ends_at }: Span): Promise<boolean> {
  return (await listCallOffs(db, [doctorId], starts_at, ends_at)).length > 0;
}
