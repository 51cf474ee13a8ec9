import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import type { Mailer } from '@/lib/mail/mailer';
import { listActiveWithEmail } from '@/lib/people/person';
import type { Settings } from '@/lib/settings/settings';
import { issueLink, LINK_MINUTES } from './links';

interface Dependencies {
  db: Db;
  settings: Settings;
  mailer: Mailer;
}

/**
 * Mails a link and a code if the address is an active person's. Call it after answering the request, so that neither
 * the answer nor the time that it took shows whether the address is known.
 */
export async function sendSignInLink(
  { db, settings, mailer }: Dependencies,
  email: string,
  returnTo: string,
): Promise<void> {
  const [person, another] = await listActiveWithEmail(db, email);
  if (!person) return;

  const company = await getCompany(db);

  if (another) {
    return mailer.send(email, {
      subject: `Sign in to ${company.name}`,
      heading: 'This address cannot be used yet',
      paragraphs: ['It belongs to more than one person here. Ask the office to give each of you your own.'],
      footnote: 'If you did not ask to sign in, do nothing.',
    });
  }

  const { url, code } = await transact(db, HOUSEKEEPING, (tx) => issueLink(tx, settings, email, returnTo));

  await mailer.send(email, {
    subject: `Sign in to ${company.name}`,
    heading: 'Here is your way in',
    paragraphs: ['Tap the button, or type this code where you asked to sign in.'],
    code,
    action: { label: 'Sign in', url },
    footnote: `The link and the code work once, within ${LINK_MINUTES} minutes. If you did not ask for them, do nothing.`,
  });
}
