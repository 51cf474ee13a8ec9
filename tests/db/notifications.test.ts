import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { listenForNotifications, notify } from '@/db/notifications';
import { aDatabase } from '../support/fixtures';
import { asSystem } from '../support/records';
import { aSilentRelay } from './silent-relay';

const PATIENCE_MS = 300;

async function aListener() {
  const { db, url } = await aDatabase();
  const relay = await aSilentRelay(url);

  const heard: (string | null)[] = [];
  const notifications = listenForNotifications(relay.url, PATIENCE_MS);
  notifications.subscribe('offers', (payload) => heard.push(payload));
  onTestFinished(() => void notifications.close());
  await expect.poll(() => heard).toContain(null);

  return { db, heard, notifications, relay };
}

test('a silently dropped connection is replaced, even if reconnecting hangs, and subscribers are told', async () => {
  const { db, heard, relay } = await aListener();

  relay.state.isDown = true;
  relay.drop();
  await expect.poll(() => relay.state.unanswered).toBeGreaterThan(0);

  heard.length = 0;
  relay.state.isDown = false;
  await expect.poll(() => heard).toContain(null);

  // Sent again on each look, since a slow machine may lose the connection once more.
  await expect
    .poll(() => asSystem(db, (tx) => notify(tx, 'offers', 'news')).then(() => heard))
    .toContain('news');
});

test('a connection that is only quiet is kept', async () => {
  const { db } = await aListener();

  const longLived = sql`
    select from pg_stat_activity
    where datname = current_database() and application_name = 'locum-listener'
      and query_start > backend_start + ${3 * PATIENCE_MS} * interval '1 millisecond'`;

  await expect.poll(async () => (await longLived.execute(db)).rows).toHaveLength(1);
});

test('closing does not wait for a connection that has gone silent', async () => {
  const { notifications, relay } = await aListener();

  relay.drop();

  await expect(notifications.close()).resolves.toBeUndefined();
});
