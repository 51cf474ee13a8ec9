import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { retryMessages } from '@/lib/outbox/resolve';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem } from '@/tests/support/records';

test('retrying everything does not wait for a message that a delivery holds, so they cannot deadlock', async () => {
  const { db } = await aDatabase();
  const parked = { channel: 'push', kind: 'shift', summary: '', payload: '{}', state: 'parked' } as const;
  await db
    .insertInto('outbox')
    .values(['shift 1', 'shift 2'].map((record) => ({ ...parked, record })))
    .execute();

  await asSystem(db, async (delivery) => {
    await delivery.updateTable('outbox').set({ error: 'Refused' }).where('record', '=', 'shift 2').execute();

    await asSystem(db, async (tx) => {
      await sql`set local lock_timeout = '1s'`.execute(tx);
      await retryMessages(tx, SYSTEM);
    });
  });

  const messages = await db.selectFrom('outbox').select('state').orderBy('record').execute();
  expect(messages.map(({ state }) => state)).toEqual(['waiting', 'parked']);
});
