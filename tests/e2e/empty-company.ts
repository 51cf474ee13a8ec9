import { test as base } from '@playwright/test';
import { runLocum, startServer } from '../support/bundled-cli';
import { createDatabase } from '../support/database';
import { aPort } from '../support/ports';

export const EMAIL = 'office@example.com';

interface EmptyCompany {
  /** Signs the first admin in. */
  link: string;
  issueLink(email: string): Promise<string>;
}

/** An operator's first minutes, with an empty database and no When I Work. */
export const test = base.extend<{ company: EmptyCompany }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  company: async ({}, use) => {
    const database = await createDatabase({ isEmpty: true });
    const env = {
      DATABASE_URL: database.url,
      AUTH_SECRET: 'a secret for tests only',
      PORT: `${await aPort()}`,
    };

    async function issueLink(email: string) {
      const { stdout } = await runLocum(['signin-link', email], env);

      return /http\S+/.exec(stdout)?.[0] ?? '';
    }

    const [server, link] = await Promise.all([
      startServer(env),
      runLocum(['admin', 'add', EMAIL], env).then(() => issueLink(EMAIL)),
    ]);

    await use({ link, issueLink });
    await server.stop();
    await database.drop();
  },
});
