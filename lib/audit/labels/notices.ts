import { MAIL_KINDS, type MailKind } from '@/lib/mail/kinds';
import { timeOfDayAt, timeOfDayWords } from '@/lib/time/time-of-day';

/** A person's choices about their notices. */
export const NOTICE_LABELS: Record<string, string> = {
  muted_mail: 'Mail turned off for',
  muted_web_push: 'Web push turned off for',
  quiet_from: 'Quiet hours from',
  quiet_until: 'Quiet hours until',
  quiet_zone: "Quiet hours' time zone",
};

const kindWords = (kind: MailKind): string => `"${MAIL_KINDS[kind] ?? kind}"`;
const minuteWords = (minutes: number): string => timeOfDayWords(timeOfDayAt(minutes));

export const NOTICE_VALUE_WORDS = {
  muted_mail: kindWords,
  muted_web_push: kindWords,
  quiet_from: minuteWords,
  quiet_until: minuteWords,
};
