// Signs that an entry's times are a slip, such as an end typed on the wrong day. They may also be true.
import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { after, before, HOUR, lengthOf, overlaps, type Span } from '@/lib/time/spans';
import { LONGEST_UNSCHEDULED } from '../entry';

export const DOUBTS = ['over_long', 'outside_shift', 'two_doctors'] as const;

export type Doubt = (typeof DOUBTS)[number];

/** More than staying late for an emergency commonly takes. */
export const LEEWAY = 3 * HOUR;

export function compareWithShift(times: Span, shift: Span): Doubt[] {
  const around = { starts_at: before(shift.starts_at, LEEWAY), ends_at: after(shift.ends_at, LEEWAY) };

  if (!overlaps(times, around)) return ['outside_shift'];

  return lengthOf(times) > lengthOf(shift) + LEEWAY ? ['over_long'] : [];
}

type Operand = RawBuilder<unknown> | number | Date | null;

/** Whether another doctor has time on the shift in these hours. The facts are values or columns. */
export function hasOtherDoctor(
  work: Record<'doctor_id' | 'shift_id' | 'starts_at' | 'ends_at', Operand>,
): RawBuilder<boolean> {
  return sql<boolean>`exists (
    select from time_entries other
    where other.shift_id = ${work.shift_id} and other.doctor_id <> ${work.doctor_id} and other.deleted_at is null
      and other.starts_at < ${work.ends_at} and ${work.starts_at} < other.ends_at
  )`;
}

/** Whether these times call for a second look before they are approved. */
export async function isDoubtful(
  db: Db,
  work: Span & { doctor_id: number; shift_id: number | null },
): Promise<boolean> {
  const shift = await db
    .selectFrom('shifts')
    .select(['starts_at', 'ends_at', hasOtherDoctor(work).as('hasOtherDoctor')])
    .where('id', '=', work.shift_id)
    .executeTakeFirst();

  if (!shift) return lengthOf(work) > LONGEST_UNSCHEDULED;

  return shift.hasOtherDoctor || compareWithShift(work, shift).length > 0;
}
