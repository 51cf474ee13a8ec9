import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { addDays } from '@/lib/time/days';
import { before, HOUR } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import { type Break, sortBreaks } from '../entries/breaks';
import { type Line, listLines } from '../timesheet';
import { describeWorkplace, type Workplace } from './workplace';

/** Longer than the clock shows a receipt, since the phone also plays its unsent punches over these. */
const RECENT = 12 * HOUR;

/** What a doctor is shown of an entry after clocking out. Instants are milliseconds. */
export interface Receipt extends Workplace, Pick<Line, 'breakMinutes' | 'isBreakDeducted' | 'paidMinutes'> {
  startedAt: number;
  endedAt: number;
  breaks: Break[];
}

/** Of the doctor's entries that ended lately, oldest first. The figures are the timesheet's. */
export async function listReceipts(db: Db, doctorId: number, now: Date): Promise<Receipt[]> {
  const ended = await readEnded(db, { doctorId, since: before(now, RECENT), now });
  if (!ended[0]) return [];

  // A day more on each side, since a line's day is its hospital's.
  const first = addDays(dayAt(ended[0].starts_at, 'UTC'), -1);
  const lines = await listLines(db, { first, last: addDays(dayAt(now, 'UTC'), 1), doctorId }, now);

  return lines.filter(({ entry }) => ended.some(({ id }) => id === entry?.id)).flatMap(toReceipt);
}

const readEnded = prepareRead(
  (db, { doctorId, since, now }: Placeholders<{ doctorId: number; since: Date; now: Date }>) =>
    db
      .selectFrom('time_entries')
      .select(['id', 'starts_at'])
      .where('doctor_id', '=', doctorId)
      .where('deleted_at', 'is', null)
      .where('ends_at', '>', since)
      .where('ends_at', '<=', now)
      .orderBy('starts_at')
      .limit(100),
);

function toReceipt(line: Line): Receipt | [] {
  const { entry, breakMinutes, isBreakDeducted, paidMinutes } = line;
  if (!entry?.ends_at) return [];

  return {
    ...describeWorkplace(line, entry.starts_at),
    startedAt: entry.starts_at.getTime(),
    endedAt: entry.ends_at.getTime(),
    breaks: sortBreaks(entry.breaks_taken),
    breakMinutes,
    isBreakDeducted,
    paidMinutes,
  };
}
