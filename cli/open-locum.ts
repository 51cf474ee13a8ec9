import { userInfo } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@/db/client';
import { openDatabase } from '@/db/client';
import { type Origin, SYSTEM } from '@/db/transact';
import { readSettings } from '@/lib/settings/settings';
import { SECOND } from '@/lib/time/spans';
import { type Locum, wire } from '@/lib/wiring';
import { storedSecret } from './data-folder';
import { joinEmbeddedDatabase } from './database/embedded';
import { prepareDatabase } from './database/prepare';
import { prepareTls } from './database/tls';
import { onShutdown } from './shutdown';

/** Checks the settings, supplies the database and the secret if they are missing, and migrates. */
export async function openLocum(): Promise<Locum> {
  const given = readSettings(process.env);

  const authSecret = given.authSecret ?? (await storedSecret(given.dataDir, 'auth-secret'));
  const { db, databaseUrl } = await connect();

  await prepareDatabase(db, databaseUrl);

  return wire({ ...given, authSecret, databaseUrl }, db);
}

/** The database as it is, started first if it is the embedded one. */
export async function connect(): Promise<{ db: Db; databaseUrl: string }> {
  const given = readSettings(process.env);
  const databaseUrl = await (given.databaseUrl ? prepareTls(given.databaseUrl) : embeddedUrl(given.dataDir));
  const db = openDatabase(databaseUrl);

  // An interrupted scan may keep its connection, and is safe to leave behind.
  onShutdown(() => Promise.race([db.destroy(), sleep(SECOND)]));

  return { db, databaseUrl };
}

/** How the audit trail describes a change made from a terminal. */
export function commandOrigin(command: string): Origin {
  const request = {
    id: crypto.randomUUID(),
    url: `locum ${command}`,
    userAgent: `shell user ${shellUser()}`,
  };

  return { actor: SYSTEM, source: 'command', request };
}

async function embeddedUrl(dataDir: string): Promise<string> {
  // Registered before the server is up, so that Ctrl-C during its start still stops it.
  const joining = joinEmbeddedDatabase(dataDir);
  onShutdown(() => joining.then((server) => server.leave(), Boolean));

  return (await joining).url;
}

function shellUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return String(process.getuid?.());
  }
}
