import type { NoticeKind, Wording } from '@/lib/notices/notice';
import { after, DAY, HOUR } from '@/lib/time/spans';

/** Time to get up and get there. */
const TIME_TO_ACT = 2 * HOUR;

const ALWAYS: NoticeKind[] = ['cover-asked', 'late-take', 'missed-clock-out', 'late', 'barred-booking'];

/** These change who is expected where. */
const WITHIN_A_DAY: NoticeKind[] = [
  'taken',
  'changed',
  'cancelled',
  'handed-over',
  'release-failed',
  'request-news',
  'zone-changed',
  'hospital-moved',
  'staffing',
  'manager-change',
  'request-changed',
  'request-urgent',
];

/** Whether it is worth waking someone who would otherwise read it at `readAt`. */
export function isUrgent(wording: Wording, now: Date, readAt = now): boolean {
  if (isAboutAny(wording, ALWAYS)) return true;
  if (!wording.at) return false;

  const wouldBeTooLate = wording.at < after(readAt, TIME_TO_ACT);
  if (isAboutAny(wording, WITHIN_A_DAY)) return wouldBeTooLate || wording.at < after(now, DAY);

  return wouldBeTooLate && isAboutAny(wording, ['reminder']);
}

export function isAboutAny({ sources = [] }: Wording, kinds: NoticeKind[]): boolean {
  return sources.some(({ kind }) => kinds.includes(kind));
}
