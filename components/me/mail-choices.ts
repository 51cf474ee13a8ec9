import { MAIL_KIND_NAMES, type MailKind } from '@/lib/mail/kinds';
import type { Access } from '@/lib/rollout/access';
import type { Feature } from '@/lib/rollout/features';

const NEEDS: Partial<Record<MailKind, Feature>> = {
  'new-shifts': 'shift-shopping',
  'request-asked': 'requests',
  'request-news': 'requests',
};

/** The kinds of notice that a person is asked about. */
export function listMailChoices(access: Access): MailKind[] {
  return MAIL_KIND_NAMES.filter((kind) => !NEEDS[kind] || access.has(NEEDS[kind]));
}
