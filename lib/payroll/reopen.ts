import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isSystemOfRecord, type Mode } from '@/lib/company/mode';
import type { Day } from '@/lib/time/days';
import { lockCalendar } from './close';
import type { PayPeriod } from './periods';
import { type PeriodRefusal, refuse } from './refusals';

export interface ReopenInput {
  first: Day;
  /** The closing that the admin saw. */
  closingId: number;
  reason: string;
}

/** Lets a closed period follow its entries again. What its file held stays on record. */
export async function reopenPeriod(
  tx: Tx,
  { mode, now }: Acting,
  input: ReopenInput,
): Promise<PeriodRefusal | undefined> {
  if (!input.reason) return refuse('needs_reason');

  const period = (await lockCalendar(tx))(input.first);
  if (!period.closing) return refuse('not_closed');
  if (period.closing.id !== input.closingId) return refuse('changed');
  if (isHeldClosed(period, mode)) return refuse('closed_there');

  // Those hours would be in this period's new file and in that one too.
  const correctedLater = await tx
    .selectFrom('closed_lines')
    .innerJoin('closings', 'closings.id', 'closed_lines.closing_id')
    .select('closing_id')
    .where('reopened_at', 'is', null)
    .where('closing_id', '<>', input.closingId)
    .where('day', '>=', period.first)
    .where('day', '<=', period.last)
    .limit(1)
    .executeTakeFirst();
  if (correctedLater) return refuse('corrected_later');

  await tx
    .updateTable('closings')
    .set({ reopened_at: now, reason: input.reason })
    .where('id', '=', input.closingId)
    .execute();

  // The corrections that it carried are owed again.
  await tx
    .updateTable('late_changes')
    .set({ closing_id: null })
    .where('closing_id', '=', input.closingId)
    .execute();
  return undefined;
}

/** Whether the system of record has it closed, so that it cannot be reopened here. */
export function isHeldClosed(period: PayPeriod, mode: Mode): boolean {
  return period.isClosedThere === true && !isSystemOfRecord(mode);
}
