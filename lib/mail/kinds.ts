/** The mail that a doctor can turn off, kind by kind. */
export const MAIL_KINDS = {
  'new-shifts': 'A new shift fits a saved search',
  taken: 'A shift becomes mine',
  approved: 'A shift is approved',
  changed: 'A shift changes',
  cancelled: 'A shift is cancelled or given to someone else',
  released: 'I give a shift back',
  reminder: 'A shift is coming up',
  'cover-asked': 'The office asks me to cover a shift',
  'missed-clock-out': 'I forget to clock out',
  'correction-answered': 'The office answers a correction',
  'request-asked': 'A colleague offers me a shift or a swap',
  'request-news': 'A request is answered or closes',
};

export type MailKind = keyof typeof MAIL_KINDS;

export const MAIL_KIND_NAMES = Object.keys(MAIL_KINDS) as MailKind[];
