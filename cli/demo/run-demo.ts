import { openLocum } from '@/cli/open-locum';
import { openHttpServer } from '@/cli/server/http-server';
import type { serve as serveBuild } from '@/cli/server/serve';
import { onShutdown } from '@/cli/shutdown';
import { print } from '@/cli/terminal';
import { startMailbox } from '@/demo/mailbox';
import { startSimulator } from '@/demo/wiw/server';
import { registerDemoControls } from '@/lib/demo/controls';
import { readSettings } from '@/lib/settings/settings';
import { openAccountFile } from './account-file';
import { createDemoControls } from './controls';
import { setUpCompany } from './set-up-company';
import { isolateDemo, publishDemoSettings } from './settings';

/** The real app, with a simulator and a mailbox in place of When I Work and a mail server. */
export async function runDemo(isFresh: boolean, serve: typeof serveBuild): Promise<void> {
  const folder = isolateDemo();
  const given = readSettings(process.env);
  const httpServer = await openHttpServer(given);

  const { account, save } = await openAccountFile(folder, isFresh);
  const simulator = await startSimulator(account, { onChange: () => queueMicrotask(save) });
  const mailbox = await startMailbox();
  onShutdown(() => Promise.all([simulator.close(), mailbox.close()]));

  const webhookSecret = crypto.randomUUID();
  await publishDemoSettings(folder, {
    PORT: String(given.port),
    // Every page shows the demo's controls, which are in this process's memory.
    WORKER_PROCESS: 'off',
    SMTP_URL: mailbox.url,
    MAIL_FROM: `${account.account.company} <office@example.com>`,
    WIW_KEY: simulator.credentials.key,
    WIW_EMAIL: simulator.credentials.email,
    WIW_PASSWORD: simulator.credentials.password,
    WIW_API_URL: simulator.url,
    WIW_LOGIN_URL: simulator.url,
    WIW_REQUESTS_PER_MINUTE: '6000',
    WIW_WEBHOOK_SECRET: webhookSecret,
    SCAN_OPEN_MINUTES: '1',
    SWEEP_MINUTES: '1',
  });

  const locum = await openLocum();
  await setUpCompany(locum, simulator);

  registerDemoControls(createDemoControls(simulator, mailbox));
  await serve(httpServer, locum);
  simulator.sendWebhooksTo({
    url: `http://127.0.0.1:${given.port}/api/webhooks/wheniwork`,
    secret: webhookSecret,
  });

  print(`The demo is ready at ${locum.settings.appUrl}`);
  print(
    `${account.account.company} and its people are fictional. When I Work is simulated, at ${simulator.url}`,
  );
}
