import { sql } from 'kysely';
import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { findNextMessage } from '@/lib/outbox/find-next';
import { type Draft, queueMessages } from '@/lib/outbox/queue';
import { aDatabase } from '@/tests/support/fixtures';

const BACKLOG = 2000;

const push = (kind: string, id: number, summary: string, payload = {}): Draft => ({
  channel: 'push',
  kind,
  record: `${kind} ${id}`,
  summary: `${summary} ${id}`,
  payload,
});

const [DRAFT, PUBLISHED] = [{ is_published: false }, { is_published: true }];

const creation = (id: number) => push('shift', id, 'Create', { was: null, now: DRAFT });
const publication = (id: number) => push('shift', id, 'Publish', { was: DRAFT, now: PUBLISHED });
const withdrawal = (id: number) => push('shift', id, 'Unpublish', { was: PUBLISHED, now: DRAFT });
const punch = (id: number) => push('time entry', id, 'Punch');

const many = (make: (id: number) => Draft) => Array.from({ length: BACKLOG }, (_, index) => make(index + 1));
const queue = (db: Db, drafts: Draft[]) => transact(db, HOUSEKEEPING, (tx) => queueMessages(tx, drafts));

test('drafts go last, and one that has been published since goes with its publication', async () => {
  const { db } = await aDatabase();
  await queue(db, [creation(1), creation(2), creation(3), punch(1), publication(2), withdrawal(4), punch(2)]);

  const sent: string[] = [];
  await deliverOutbox(db, { push: async ({ summary }) => void sent.push(summary) });

  expect(sent).toEqual([
    'Punch 1',
    'Create 2',
    'Publish 2',
    'Unpublish 4',
    'Punch 2',
    'Create 1',
    'Create 3',
  ]);
});

test.each([
  ['drafts', many(creation), 'Create 1'],
  ['drafts and then a punch', [...many(creation), punch(1)], 'Punch 1'],
  ['drafts that have been published', [...many(creation), ...many(publication)], 'Create 1'],
  ['punches', many(punch), 'Punch 1'],
])('the next of thousands of %s is found by reading a few', async (_, drafts, expected) => {
  const { db } = await aDatabase();
  await queue(db, many(punch));
  await db.updateTable('outbox').set({ state: 'delivered' }).execute();
  await sql`vacuum analyze outbox`.execute(db);
  await queue(db, drafts);

  // A burst comes while the planner still takes the outbox for empty.
  const unaware = await findCountingRows(db);
  await sql`analyze outbox`.execute(db);
  const aware = await findCountingRows(db);

  expect([unaware.summary, aware.summary]).toEqual([expected, expected]);
  expect(unaware.rows).toBeLessThan(20);
  expect(aware.rows).toBeLessThan(20);
});

function findCountingRows(db: Db) {
  const countRead = sql<{ rows: number }>`
    select sum(pg_stat_get_xact_tuples_returned(oid))::int as rows
    from pg_class where relname like 'outbox%'
  `;

  return transact(db, HOUSEKEEPING, async (tx) => {
    const before = (await countRead.execute(tx)).rows[0]!.rows;
    const next = await findNextMessage(tx, 'push');

    return { summary: next?.summary, rows: (await countRead.execute(tx)).rows[0]!.rows - before };
  });
}
