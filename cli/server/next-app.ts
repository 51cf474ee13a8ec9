import type { RequestListener } from 'node:http';
import { isIPv6 } from 'node:net';
import { ROOT } from '@/cli/install.mjs';
import { onShutdown } from '@/cli/shutdown';
import type { Settings } from '@/lib/settings/settings';
import { actionEncryptionKey } from './action-keys';
import { pinSettings } from './pin-settings';

/** Starts Next in this process, and returns what answers a request with it. */
export async function openNextApp(
  settings: Settings,
  { buildId, isDev }: { buildId: string; isDev: boolean },
): Promise<RequestListener> {
  // The app reads its settings for itself, so it must find those that the launcher supplied.
  Object.assign(process.env, {
    ...pinSettings(process.env),
    NODE_ENV: isDev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: actionEncryptionKey(settings.authSecret),
    // Next fetches an action's redirect from itself, and left to guess would use a proxy's https.
    __NEXT_PRIVATE_ORIGIN: ownOrigin(settings),
    LOCUM_BUILD_ID: buildId,
    DATABASE_URL: settings.databaseUrl,
    AUTH_SECRET: settings.authSecret,
  });

  const { default: next } = await import('next');
  const app = next({ dir: ROOT, dev: isDev, quiet: !isDev, hostname: 'localhost', port: settings.port });
  await app.prepare();
  if (isDev) onShutdown(() => app.close());

  const handle = app.getRequestHandler();

  return (request, response) => void handle(request, response);
}

function ownOrigin({ host, port }: Settings): string {
  const address = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;

  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}
