import type { Db } from '@/db/client';
import { lengthOf, MINUTE, type Span } from '@/lib/time/spans';
import { localTextOf } from '@/lib/time/zones';
import { findFaultInSpan } from '../check-span';
import { type Entry, zoneOfEntry } from '../entry';
import type { ClockCode } from '../refusals';
import { countBreakMinutes, isUnended, withTypedBreak } from './breaks';

/** Times as a form gives them. */
export interface TypedTimes extends Span {
  /** The unpaid break. Without one, the recorded breaks stay. */
  breakMinutes?: number | null;
}

export type EntryTimes = Span & Pick<Entry, 'breaks_taken'>;

type Subject = Pick<Entry, 'doctor_id' | 'shift_id'> & Partial<Entry>;

/** What typed times mean for an entry, or for a doctor's new one on a shift, or else what is wrong with them. */
export async function readTypedTimes(
  db: Db,
  entry: Subject,
  typed: TypedTimes,
  now: Date,
): Promise<EntryTimes | ClockCode> {
  const zone = await zoneOfEntry(db, entry);
  const span = {
    starts_at: keepIfUntouched(typed.starts_at, entry.starts_at, zone),
    ends_at: keepIfUntouched(typed.ends_at, entry.ends_at, zone),
  };

  const fault = await findFaultInSpan(db, { ...span, id: entry.id ?? 0, doctor_id: entry.doctor_id }, now);
  if (fault) return fault;

  const minutes = typed.breakMinutes ?? undefined;
  if (minutes !== undefined && minutes * MINUTE >= lengthOf(span)) return 'break_too_long';

  // The form is filled in with the recorded minutes. Left alone, they are the same breaks, even if now outside it.
  const { starts_at = span.starts_at, ends_at = null, breaks_taken = [] } = entry;
  const recorded = { ...span, breaks_taken };
  const isAsRecorded =
    minutes === undefined ||
    (minutes > 0 &&
      minutes === countBreakMinutes({ starts_at, ends_at, breaks_taken }) &&
      !breaks_taken.some(isUnended));

  return isAsRecorded ? recorded : { ...span, breaks_taken: withTypedBreak(recorded.breaks_taken, minutes) };
}

/** A form has no seconds and cannot tell the two sides of a repeated hour apart, so a time left alone stays exact. */
function keepIfUntouched(typed: Date, stored: Date | null | undefined, zone: string): Date {
  return stored && localTextOf(stored, zone) === localTextOf(typed, zone) ? stored : typed;
}
