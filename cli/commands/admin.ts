import type { Command } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { print, say } from '@/cli/terminal';
import { transact } from '@/db/transact';
import { addAdmin } from '@/lib/people/add-admin';
import { LOCUM } from '../install.mjs';
import { asEmail } from './arguments';

export function adminCommand(program: Command): void {
  program
    .command('admin')
    .description("manage Locum's admins")
    .command('add')
    .description(
      "make an admin of whoever has this address or of a new person, or adopt an admin's new address",
    )
    .argument('<email>', 'the address that they sign in with', asEmail)
    .option('--name <name>', 'their name, if Locum does not know them yet')
    .action(async (email: string, { name }: { name?: string }) => {
      const { db } = await openLocum();
      const admin = await transact(db, commandOrigin('admin add'), (tx) =>
        addAdmin(tx, email, name?.trim() || undefined),
      );

      if (admin.name !== email) say(`That is the address of ${admin.name}.`);
      print(`${email} is an admin. For a link that signs them in: ${LOCUM} signin-link ${email}`);
    });
}
