import type { NoticeKind, Wording } from '@/lib/notices/notice';
import type { Person } from '@/lib/people/person';
import { MAIL_KIND_NAMES, type MailKind } from '../kinds';
import type { Letter } from '../letter';
import { signToken } from './token';

/** Missing one of these can send a doctor to the wrong place. */
const VITAL: MailKind[] = ['changed', 'cancelled'];

/** None for a mail with nothing in it that may be turned off. */
export function makeUnsubscribeLink(
  authSecret: string,
  person: Person,
  wordings: Wording[],
): Letter['unsubscribe'] {
  const kinds = chooseKindsToStop(wordings.flatMap(({ sources = [] }) => sources.map(({ kind }) => kind)));
  if (kinds.length === 0) return undefined;

  // In the query, which is never logged or audited.
  return { label: 'Unsubscribe', url: `/api/unsubscribe?token=${signToken(authSecret, { person, kinds })}` };
}

/** A mail program's button asks no question, so a click on a mixed mail turns off as little as it can have meant. */
export function chooseKindsToStop(inMail: NoticeKind[]): MailKind[] {
  if (inMail.includes('new-shifts')) return ['new-shifts'];

  const optional = MAIL_KIND_NAMES.filter((kind) => inMail.includes(kind));
  if (new Set(inMail).size === 1) return optional;

  return optional.filter((kind) => !VITAL.includes(kind));
}
