import type { Span } from '@/lib/time/spans';
import { dateWords, momentWords, spanWords } from '@/lib/time/words';
import { typePeriod } from '@/lib/time-off/period';
import type { Commitment } from '../commitments';
import type { Shift } from '../shift';
import { TAKE_REFUSALS } from '../takes/refusals';
import type { Booking } from './rule';

type Parties = Pick<Booking, 'doctor' | 'by'>;

/** "you", or "Ann Reyes" */
export function who({ doctor, by }: Parties): string {
  return by === 'doctor' ? 'you' : doctor.name;
}

/** "your", or "Ann Reyes's" */
export function whose({ doctor, by }: Parties): string {
  return by === 'doctor' ? 'your' : `${doctor.name}'s`;
}

/** For a reason that is the office's to explain: "Ann Reyes is hidden from the schedule." The doctor is not told it. */
export function toOffice({ doctor, by }: Parties, predicate: string): string {
  return by === 'doctor' ? TAKE_REFUSALS.not_eligible : `${doctor.name} ${predicate}.`;
}

/** "your shift at Alder Animal Hospital, Tue, …". `theirs` is for a sentence that has named the doctor already. */
export function otherShiftWords(parties: Parties, other: Commitment, theirs?: 'their'): string {
  const owner = (parties.by === 'office' && theirs) || whose(parties);

  return `${other.isTicked ? 'the shift that you ticked' : `${owner} shift`}${commitmentWords(other)}`;
}

/** " at Alder Animal Hospital, Tue, Mar 9, 8 am to 6 pm EST" */
export function commitmentWords(commitment: Commitment): string {
  return wordOnce(commitment, () => {
    const { day, hours, zone } = spanWords(commitment, commitment.zone);

    return `${commitment.hospital ? ` at ${commitment.hospital}` : ''}, ${day}, ${hours} ${zone}`;
  });
}

/** "Tue, Mar 9 to Fri, Mar 12", with times unless it is whole days. */
export function timeOffWords(period: Span & { zone: string }): string {
  return wordOnce(period, () => describeTimeOff(period));
}

function describeTimeOff({ starts_at, ends_at, zone }: Span & { zone: string }): string {
  const { firstDay: first, lastDay: last, from, until } = typePeriod({ starts_at, ends_at, zone });

  const isWholeDays = !from && !until;
  if (isWholeDays) return first === last ? dateWords(first) : `${dateWords(first)} to ${dateWords(last)}`;

  if (first !== last) return `${momentWords(starts_at, zone)} to ${momentWords(ends_at, zone)}`;

  const { day, hours } = spanWords({ starts_at, ends_at }, zone);
  return `${day}, ${hours}`;
}

/** Two places of one shift, as far as a doctor can tell. */
export function isSameSlot(commitment: Commitment, shift: Shift): boolean {
  return (
    commitment.hospital_id === shift.hospital_id &&
    commitment.starts_at.getTime() === shift.starts_at.getTime() &&
    commitment.ends_at.getTime() === shift.ends_at.getTime()
  );
}

const worded = new WeakMap<Span, string>();

/** Wording a time is slow, and one shift or one holiday can be in the way of hundreds on a list. */
function wordOnce(span: Span, word: () => string): string {
  const words = worded.get(span) ?? word();
  worded.set(span, words);

  return words;
}
