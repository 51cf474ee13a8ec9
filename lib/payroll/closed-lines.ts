import { anyOf, insertMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { pick, withDates } from '@/lib/records';
import { LINE_SHIFT_FIELDS } from '@/lib/time-clock/timesheet';
import type { PayLine } from './pay-line';
import type { Days } from './periods';

const BATCH = 1000;

/** The lines are stored whole, so that nothing which happens to an entry, a shift or a person can reach them. */
export async function freezeLines(tx: Tx, closingId: number, lines: PayLine[]): Promise<void> {
  const rows = lines.map(({ punches: _punches, correction: _correction, shift, ...line }) => ({
    closing_id: closingId,
    doctor_id: line.doctorId,
    day: line.day,
    line: JSON.parse(JSON.stringify({ ...line, shift: shift && pick(shift, LINE_SHIFT_FIELDS) })),
  }));

  for (let start = 0; start < rows.length; start += BATCH)
    await insertMany(tx, 'closed_lines', rows.slice(start, start + BATCH));
}

/** What a closing's file holds, in its order. */
export async function listClosedLines(db: Db, closingId: number, doctorId?: number): Promise<PayLine[]> {
  const rows = await db
    .selectFrom('closed_lines')
    .select('line')
    .where('closing_id', '=', closingId)
    .$if(doctorId !== undefined, (query) => query.where('doctor_id', '=', doctorId ?? 0))
    .orderBy('id')
    .execute();

  return rows.map(readFrozenLine);
}

/** All that has been paid for these days, in their own period or as corrections in later ones. Oldest first. */
export async function listPaidLines(db: Db, { first, last }: Days, doctorIds?: number[]): Promise<PayLine[]> {
  const rows = await db
    .selectFrom('closed_lines')
    .innerJoin('closings', 'closings.id', 'closed_lines.closing_id')
    .select('line')
    .where('reopened_at', 'is', null)
    .where('day', '>=', first)
    .where('day', '<=', last)
    .$if(doctorIds !== undefined, (query) => query.where('doctor_id', '=', anyOf(doctorIds ?? [])))
    .orderBy('closed_lines.id')
    .execute();

  return rows.map(readFrozenLine);
}

/** Every later release must read what `freezeLines` has stored. */
function readFrozenLine({ line }: { line: unknown }): PayLine {
  const { entry, shift } = Object(line);

  // The row is this function's own, and copying each of a period's lines would take longer than reading it.
  return Object.assign(Object(line), {
    entry: entry && withDates(entry),
    shift: shift && withDates(shift),
    punches: [],
    isFrozen: true,
  });
}
