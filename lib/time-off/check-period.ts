import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { type RequestCode, refuse } from '@/lib/doctor-requests/refusals';
import type { Refusal } from '@/lib/refusal';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { after, DAY, lengthOf } from '@/lib/time/spans';
import { listPendingTimeOff, listTimeOffOfDoctors } from './list-time-off';
import type { Period } from './period';

const LONGEST = 367 * DAY;

/** As far ahead as When I Work's time off is read. */
const FURTHEST = 730 * DAY;

export function checkPeriod(period: Period, now: Date): Refusal<RequestCode> | undefined {
  if (lengthOf(period) <= 0) return refuse('backwards');
  if (lengthOf(period) > LONGEST) return refuse('too_long');

  return period.starts_at > after(now, FURTHEST) ? refuse('too_far') : undefined;
}

/** The company's own spelling of a kind of time off. With none typed, none. Undefined if it has no such kind. */
export async function findTimeOffType(db: Db, typed = ''): Promise<string | undefined> {
  const wanted = typed.trim().toLowerCase();

  return wanted && (await getCompany(db)).time_off_types.find((type) => type.toLowerCase() === wanted);
}

export async function checkNotOff(
  db: Db,
  doctorId: number,
  period: Period,
): Promise<Refusal<RequestCode> | undefined> {
  const [other] = await listTimeOffOfDoctors(db, [doctorId], period.starts_at, period.ends_at);

  return other && { refused: 'overlap', message: `That overlaps approved time off, ${timeOffWords(other)}.` };
}

export async function checkNotAsked(
  db: Db,
  doctorId: number,
  period: Period,
  exceptId?: number,
): Promise<Refusal<RequestCode> | undefined> {
  const pending = await listPendingTimeOff(db, [doctorId], period.starts_at, period.ends_at);
  const other = pending.find(({ id }) => id !== exceptId);

  return (
    other && {
      refused: 'overlap',
      message: `That overlaps a request that is waiting, ${timeOffWords(other)}.`,
    }
  );
}
