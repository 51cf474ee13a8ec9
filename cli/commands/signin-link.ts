import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { print, say } from '@/cli/terminal';
import { transact } from '@/db/transact';
import { issueLink, LINK_MINUTES } from '@/lib/auth/links';
import { listActiveWithEmail, sharedAddressWords } from '@/lib/people/person';
import { PlainError } from '@/lib/plain-error';
import { asEmail } from './arguments';

export function signInLinkCommand(program: Command): void {
  program
    .command('signin-link')
    .description('print a one-time sign-in link, without sending mail')
    .argument('<email>', "an active person's address", asEmail)
    .action(async (email: string) => {
      const { db, settings } = await openLocum();

      const holders = await listActiveWithEmail(db, email);
      if (holders.length > 1) throw new PlainError(sharedAddressWords(email, holders));

      const [person] = holders;
      if (!person) throw new PlainError(`No active person has the address ${email}.`);

      const link = await transact(db, commandOrigin('signin-link'), (tx) => issueLink(tx, settings, email));

      say(`This signs in ${person.name} once, within ${LINK_MINUTES} minutes:`);
      print(link.url);
    });
}
