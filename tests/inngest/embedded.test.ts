import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { startEmbeddedRunner } from '@/inngest/embedded';
import type { Job } from '@/inngest/job';
import { readFullSettings } from '@/lib/settings/settings';
import { wire } from '@/lib/wiring';
import { aSilentRelay } from '../db/silent-relay';
import { aDatabase } from '../support/fixtures';

const PATIENCE_MS = 2000;

test("jobs start, and the runner stops, after all of the runner's connections are silently dropped", async () => {
  const { db, url } = await aDatabase();
  const relay = await aSilentRelay(url);
  const locum = wire(
    readFullSettings({ DATABASE_URL: relay.url, AUTH_SECRET: 'a secret for tests only' }),
    db,
  );

  let runs = 0;
  const job: Job = { name: 'tidy', cron: '0 0 29 2 *', retries: 0, run: async () => void runs++ };

  // Its tables are made with the usual patience, which a slow machine may need.
  await (await startEmbeddedRunner(locum, [job])).stop();
  const engine = await startEmbeddedRunner(locum, [job], PATIENCE_MS);

  relay.drop();
  await sql`select graphile_worker.add_job('tidy')`.execute(db);

  await expect.poll(() => runs).toBeGreaterThan(0);
  await engine.stop();
});
