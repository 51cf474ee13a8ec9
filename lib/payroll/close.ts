import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getToday } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { lockAllClocks } from '@/lib/time-clock/entries/locks';
import { PAY_FIGURES } from '@/lib/time-clock/hours/hours';
import { listWork } from '@/lib/time-clock/office/work';
import { freezeLines } from './closed-lines';
import { settleLateChanges } from './late-lines';
import { listPayLines } from './ledger';
import { createLineReader } from './line-reader';
import { listObstacles } from './obstacles';
import type { PayLine } from './pay-line';
import { type Calendar, type Days, findCorrectionDay, loadCalendar } from './periods';
import { type PeriodRefusal, refuse } from './refusals';
import { getPayRules } from './rules';

export interface CloseInput extends Days {
  /** It may close although it is not over, shifts have no time, or it takes back hours that were paid. */
  acceptsGaps: boolean;
  /** From `stampLines`, of the hours that the admin saw. */
  stamp?: string;
}

/** Freezes a period, so that its file is the same for ever. */
export async function closePeriod(
  tx: Tx,
  { mode, now }: Acting,
  input: CloseInput,
): Promise<PeriodRefusal | undefined> {
  if (!canWriteShifts(mode)) return refuse('read_only');

  const calendar = await lockCalendar(tx);
  const period = calendar(input.first);
  const today = await getToday(tx, now);

  if (period.first !== input.first || period.last !== input.last) return refuse('changed');
  if (period.closing) return refuse('already_closed');
  if (period.first > today) return refuse('not_begun');

  const reader = createLineReader(tx, now, { isBrief: true });
  const lines = await listPayLines(tx, period, now, reader);
  if (input.stamp !== undefined && input.stamp !== stampLines(lines)) return refuse('hours_changed');

  const obstacles = listObstacles(await listWork(tx, period, now, reader)).filter(({ count }) => count > 0);

  if (obstacles.some(({ isWaivable }) => !isWaivable)) return refuse('unsettled');
  if ((obstacles.length > 0 || period.last >= today) && !input.acceptsGaps) return refuse('has_gaps');

  await freezePeriod(tx, period, lines);
  return undefined;
}

export function stampLines(lines: PayLine[]): string {
  return fingerprintOf(
    lines.map((line) => [line.key, line.doctorId, ...PAY_FIGURES.map((figure) => line[figure])]),
  );
}

/** No entry and no setting changes until the transaction ends, so a punch is either in a closing or after it. */
export async function lockCalendar(tx: Tx): Promise<Calendar> {
  await lockAllClocks(tx);
  await tx.selectFrom('company').select('id').forShare().execute();

  return loadCalendar(tx);
}

/** Closes an open period with these lines, whatever state they are in. The caller has locked the calendar. */
export async function freezePeriod(tx: Tx, period: Days, lines: PayLine[]): Promise<void> {
  const hasCorrections = period.first === (await findCorrectionDay(tx));

  const { id } = await tx
    .insertInto('closings')
    .values({ first_day: period.first, last_day: period.last, rules: JSON.stringify(await getPayRules(tx)) })
    .returning('id')
    .executeTakeFirstOrThrow();

  await freezeLines(tx, id, lines);
  if (hasCorrections) await settleLateChanges(tx, id);
}
