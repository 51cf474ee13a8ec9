import { randomUUID } from 'node:crypto';
import { createAdapter } from '@/lib/auth/adapter';
import { hashToken } from '@/lib/auth/hashes';
import { issueLink } from '@/lib/auth/links';
import { findSession } from '@/lib/auth/sessions';
import { after, DAY } from '@/lib/time/spans';
import type { Company } from '@/tests/support/company';

/** Signs in by the steps that next-auth takes with its storage. */
export function aBrowser({ db, locum: { settings }, write }: Pick<Company, 'db' | 'locum' | 'write'>) {
  const sessionToken = randomUUID();

  async function open(url: string, meanwhile?: () => Promise<unknown>) {
    const adapter = createAdapter(db, settings.authSecret);
    const token = hashToken(new URL(url).searchParams.get('token')!, settings.authSecret);

    const link = await adapter.useVerificationToken!({ token, identifier: '' });
    const user = link && (await adapter.getUserByEmail!(link.identifier));
    await meanwhile?.();

    if (user) {
      const session = { sessionToken, userId: user.id, expires: after(new Date(), DAY) };
      await Promise.resolve(adapter.createSession!(session)).catch(() => {});
    }

    return viewer();
  }

  const viewer = async () => (await findSession(db, settings.authSecret, sessionToken))?.person;
  const askForLink = async (email: string) => (await write((tx) => issueLink(tx, settings, email))).url;

  return { askForLink, open, viewer, signIn: async (email: string) => open(await askForLink(email)) };
}
