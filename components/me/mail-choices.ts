import { MAIL_KIND_NAMES, type MailKind } from '@/lib/mail/kinds';

const OF_REQUESTS: MailKind[] = ['request-asked', 'request-news'];

/** The kinds of mail that a person is asked about. */
export function listMailChoices(hasRequests: boolean): MailKind[] {
  return MAIL_KIND_NAMES.filter((kind) => hasRequests || !OF_REQUESTS.includes(kind));
}
