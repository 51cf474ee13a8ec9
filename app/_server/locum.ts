import { type Db, openDatabase } from '@/db/client';
import { readFullSettings } from '@/lib/settings/settings';
import { MINUTE } from '@/lib/time/spans';
import { type Locum, wire } from '@/lib/wiring';

// Next may load this module once for pages and again for route handlers. They share the pool at least.
const shared = globalThis as { locumPool?: Db };

/** A new connection costs PostgreSQL more than a page does. Some gateways drop one that is silent for four minutes. */
const KEPT_IDLE = 3 * MINUTE;

let instance: Locum | undefined;

/** Wired on first use, since the build has no settings. */
export function locum(): Locum {
  if (!instance) {
    const settings = readFullSettings(process.env);

    shared.locumPool ??= openDatabase(settings.databaseUrl, { idleTimeoutMillis: KEPT_IDLE });
    instance = wire(settings, shared.locumPool);
  }

  return instance;
}
