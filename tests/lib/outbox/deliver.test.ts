import { expect, test } from 'vitest';
import { secondsFromNow } from '@/db/clock';
import { HOUSEKEEPING, SYSTEM, type Tx, transact } from '@/db/transact';
import { postLetters } from '@/lib/mail/post';
import { deliverOutbox, MOST_ATTEMPTS } from '@/lib/outbox/deliver';
import { type Message, Undeliverable } from '@/lib/outbox/message';
import { type Draft, queueMessages } from '@/lib/outbox/queue';
import { discardMessage, retryMessages } from '@/lib/outbox/resolve';
import { aCompany, aDatabase } from '@/tests/support/fixtures';

/** Messages are named like "a1": the record, then a number. */
async function anOutbox() {
  const { db } = await aDatabase();
  const write = <T>(work: (tx: Tx) => Promise<T>) => transact(db, HOUSEKEEPING, work);

  const sent: string[] = [];
  const failures = new Map<string, Error>();
  async function courier({ summary }: Message) {
    if (failures.has(summary)) throw failures.get(summary);
    sent.push(summary);
  }

  const draftOf = (summary: string): Draft => ({
    channel: 'mail',
    kind: 'test',
    record: summary[0]!,
    summary,
    payload: {},
  });

  return {
    db,
    write,
    sent,
    failures,
    draftOf,
    queue: (names: string[], extra?: Partial<Draft>) =>
      write((tx) =>
        queueMessages(
          tx,
          names.map((name) => ({ ...draftOf(name), ...extra })),
        ),
      ),
    deliver: () => deliverOutbox(db, { mail: courier }),
    find: (name: string) =>
      db.selectFrom('outbox').selectAll().where('summary', '=', name).executeTakeFirstOrThrow(),
    dueIn: (seconds: number) =>
      write((tx) =>
        tx
          .updateTable('outbox')
          .set({ due_at: secondsFromNow(seconds) })
          .execute(),
      ),
  };
}

test('deliverers that run at once send each message once, in order', async () => {
  const { deliver, queue, sent } = await anOutbox();
  const names = Array.from({ length: 12 }, (_, index) => `a${index}`);
  await queue(names);

  await Promise.all([deliver(), deliver(), deliver()]);

  expect(sent).toEqual(names);
});

test('a failure holds up the later messages about its record, and no others', async () => {
  const { deliver, dueIn, failures, find, queue, sent } = await anOutbox();
  await queue(['a1', 'a2', 'b1']);

  failures.set('a1', new Error('Not now'));
  await deliver();
  expect(sent).toEqual(['b1']);
  expect(await find('a1')).toMatchObject({ state: 'waiting', error: expect.stringContaining('Not now') });

  failures.clear();
  await dueIn(3600);
  expect(await deliver()).toBe(0);

  await dueIn(-1);
  await deliver();
  expect(sent).toEqual(['b1', 'a1', 'a2']);
});

test('a message that has failed often waits minutes, and in the end is parked', async () => {
  const { deliver, dueIn, failures, find, queue, write } = await anOutbox();
  await queue(['a1']);
  failures.set('a1', new Error('Not now'));
  await write((tx) =>
    tx
      .updateTable('outbox')
      .set({ attempts: MOST_ATTEMPTS - 2 })
      .execute(),
  );

  await deliver();
  const { state, due_at, created_at } = await find('a1');
  expect(state).toBe('waiting');
  expect(due_at.getTime() - created_at.getTime()).toBeGreaterThan(120_000);

  await dueIn(-1);
  await deliver();
  expect(await find('a1')).toMatchObject({ state: 'parked', attempts: MOST_ATTEMPTS });
});

test('a parked message blocks its record until an admin retries or discards it', async () => {
  const { deliver, dueIn, failures, find, queue, sent, write } = await anOutbox();
  await queue(['a1', 'a2', 'b1', 'b2']);
  for (const name of ['a1', 'b1']) failures.set(name, new Undeliverable('No such address'));
  await deliver();

  failures.clear();
  await dueIn(-1);
  expect(await deliver()).toBe(0);

  const [a1, b1] = [await find('a1'), await find('b1')];
  await write((tx) => retryMessages(tx, SYSTEM, a1));
  await deliver();
  expect(sent).toEqual(['a1', 'a2']);

  await write((tx) => discardMessage(tx, SYSTEM, b1.id));
  await write((tx) => retryMessages(tx, SYSTEM));
  await deliver();
  expect(sent).toEqual(['a1', 'a2', 'b2']);
  expect(await find('b1')).toMatchObject({ state: 'discarded', resolved_by: 'system' });
});

test('a message with a once key is queued once, even after it has gone', async () => {
  const { deliver, queue, sent } = await anOutbox();

  await queue(['a1', 'a2'], { onceKey: 'welcome' });
  await deliver();
  await queue(['a3'], { onceKey: 'welcome' });
  await deliver();

  expect(sent).toEqual(['a1']);
});

test('a message goes only if its transaction commits', async () => {
  const { deliver, draftOf, write } = await anOutbox();

  await expect(
    write((tx) => queueMessages(tx, [draftOf('a1')]).then(() => Promise.reject(new Error()))),
  ).rejects.toThrow();

  expect(await deliver()).toBe(0);
});

test('an expired message is dropped, and the next goes', async () => {
  const { deliver, find, queue, sent } = await anOutbox();
  await queue(['a1'], { expiresAt: new Date(Date.now() - 1000) });
  await queue(['a2']);

  await deliver();

  expect(sent).toEqual(['a2']);
  expect(await find('a1')).toMatchObject({ state: 'discarded' });
});

test('a message that expires while the one before it is going is dropped too', async () => {
  const { db, queue, write } = await anOutbox();
  await queue(['a1', 'b1']);

  const delivered = await deliverOutbox(db, {
    async mail() {
      await write((tx) =>
        tx
          .updateTable('outbox')
          .set({ expires_at: secondsFromNow(-1) })
          .where('summary', '=', 'b1')
          .execute(),
      );
    },
  });

  expect(delivered).toBe(1);
});

test('a channel with no courier waits, and holds up no other', async () => {
  const { deliver, find, queue, sent } = await anOutbox();
  await queue(['a1'], { channel: 'push' });
  await queue(['b1']);

  await deliver();

  expect(sent).toEqual(['b1']);
  expect(await find('a1')).toMatchObject({ state: 'waiting', attempts: 0 });
});

test('a letter outlasts an outage of the mail server, and arrives once', async () => {
  const { db, locum, mailbox, write } = await aCompany();
  const letter = { subject: 'Hello', heading: 'Hello', paragraphs: [], footnote: 'Bye' };
  await write((tx) =>
    postLetters(tx, [{ to: { id: 1, name: 'Ada', email: 'ada@example.com' }, kind: 'test', letter }]),
  );

  mailbox.isDown = true;
  expect(await deliverOutbox(db, await locum.couriers())).toBe(0);

  mailbox.isDown = false;
  await deliverOutbox(db, await locum.couriers(), 60);

  expect(mailbox.mail).toMatchObject([{ to: 'ada@example.com', subject: 'Hello' }]);
});
