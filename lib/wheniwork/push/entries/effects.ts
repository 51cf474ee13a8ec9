import { isSameValue } from '@/lib/records';
import { MINUTE, SECOND } from '@/lib/time/spans';
import { WiwError } from '@/lib/wheniwork/api/errors';
import type { WiwTime } from '@/lib/wheniwork/mirror/entities/timekeeping';
import type { Reading } from '@/lib/wheniwork/mirror/reading';
import { listWords } from '@/lib/words';
import { NoEffect } from '../no-effect';

// Not the notes: Locum keeps a punch's own, and one that When I Work cuts short must not hold up a doctor's hours.
const TERM_WORDS = { start_time: 'start', end_time: 'end', is_approved: 'approval' } as const;

type Term = keyof typeof TERM_WORDS;

const TERMS = Object.keys(TERM_WORDS) as Term[];

export type TimeTerms = Pick<WiwTime, Term>;

/** What a push's writes were to make of a time. */
export type Expected = Partial<TimeTerms> | 'deleted';

/** The terms that a push sets. Any other may be changed by somebody else at the same moment. */
export function listChanges(before: WiwTime | undefined, wanted: TimeTerms): Partial<TimeTerms> {
  const changed = TERMS.filter((term) => (before ? !isSameValue(before[term], wanted[term]) : wanted[term]));

  return Object.fromEntries(changed.map((term) => [term, wanted[term]]));
}

/** `after` is the time, read afresh. */
export function checkTimeEffect(expected: Expected, after: Reading<'wiw_times'>): NoEffect | undefined {
  const [time] = after.rows;
  const isGone = after.gone.length > 0;

  if (!time && !isGone) throw new WiwError('unreadable', "When I Work's answer did not show the time.");
  if (expected === 'deleted') return isGone ? undefined : new NoEffect('did not delete the time');
  if (!time) return new NoEffect('does not have the time');

  const unmet = TERMS.filter((term) => term in expected && !isAsWanted(time[term], expected[term]));
  if (unmet.length === 0) return undefined;

  return new NoEffect(`did not set the ${listWords(unmet.map((term) => TERM_WORDS[term]))} as asked`);
}

/** When I Work may keep only whole minutes. */
function isAsWanted(theirs: unknown, wanted: unknown): boolean {
  if (!(theirs instanceof Date && wanted instanceof Date)) return isSameValue(theirs, wanted);

  const difference = Math.abs(theirs.getTime() - wanted.getTime());

  return difference < (theirs.getTime() % MINUTE === 0 ? MINUTE : SECOND);
}
