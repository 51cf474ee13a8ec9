import type { Command } from 'commander';
import { openLocum } from '@/cli/open-locum';
import { openHttpServer } from '@/cli/server/http-server';
import { serve } from '@/cli/server/serve';
import { print } from '@/cli/terminal';
import { isSystemOfRecord, MODES } from '@/lib/company/mode';
import { listAdminsWhoCanSignIn } from '@/lib/people/person';
import { readSettings } from '@/lib/settings/settings';
import { LOCUM } from '../install.mjs';

export function startCommand(program: Command): void {
  program
    .command('start')
    .description('serve Locum, with an embedded database unless DATABASE_URL is set')
    .action(async () => {
      const httpServer = await openHttpServer(readSettings(process.env));
      const locum = await openLocum();
      await serve(httpServer, locum);

      const mode = await locum.mode();
      const hasAdmin = (await listAdminsWhoCanSignIn(locum.db)).length > 0;

      print(`Locum is ready at ${locum.settings.appUrl}`);
      print(`The mode is ${mode}: ${MODES[mode]}.`);

      if (!isSystemOfRecord(mode) && !locum.integration.isConfigured)
        print('That needs WIW_KEY, WIW_EMAIL and WIW_PASSWORD, which are not set.');
      if (!hasAdmin)
        print(`There is no admin yet who can sign in. To make one: ${LOCUM} admin add you@example.com`);
      if (!locum.mailer) {
        print(`SMTP_URL is not set, so no mail is sent. To sign in: ${LOCUM} signin-link you@example.com`);
      }
    });
}
