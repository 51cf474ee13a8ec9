import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyWithin } from '@/app/_server/routes/body';
import { isSignedWith, noteHints, readHints } from '@/lib/wheniwork/webhooks/receive';
import { aDatabase } from '@/tests/support/fixtures';

const bytesOf = (value: unknown) => Buffer.from(JSON.stringify(value));
const BODY = bytesOf({ events: [] });
const sign = (secret: string, body = BODY) => createHmac('sha256', secret).update(body).digest('base64');

test('a body that is signed with the secret is accepted', () => {
  expect(isSignedWith('secret', BODY, sign('secret'))).toBe(true);
});

test.each([
  ['missing', null],
  ['empty', ''],
  ['cut short', sign('secret').slice(0, 20)],
  ['not base64', '☃'.repeat(44)],
  ['made with another secret', sign('other')],
  ['of another body', sign('secret', bytesOf({ events: [1] }))],
])('a signature that is %s is refused', (_, signature) => {
  expect(isSignedWith('secret', BODY, signature)).toBe(false);
});

test('a body with no stated length is cut off at the limit', async () => {
  const post = (body: BodyInit) =>
    new Request('http://localhost', { method: 'POST', body, duplex: 'half' } as RequestInit);
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(64)) });

  expect(await bodyWithin(post('x'.repeat(100)), 100)).toHaveLength(100);
  expect(await bodyWithin(post(endless), 100)).toBeUndefined();
});

test('an event names its subject, never its actor, and unknown events are passed over', () => {
  const events = [
    { type: 'shifts::updated', userId: '9', data: { shiftId: '3000000001' } },
    { type: 'users::deleted', userId: '9', data: { userId: '12' } },
    { type: 'payrolls::closed', data: { shiftId: '5' } },
    { type: 'shifts::updated', data: { shiftId: 'five' } },
    null,
  ];

  expect(readHints(bytesOf({ events }))).toEqual([
    { table_name: 'wiw_shifts', record_id: 3_000_000_001 },
    { table_name: 'wiw_users', record_id: 12 },
  ]);
});

test('a delivery may be one bare event, or an array of them', () => {
  const event = { type: 'shifts::updated', data: { shiftId: '7' } };
  const hint = { table_name: 'wiw_shifts', record_id: 7 };

  expect([event, [event, event], []].map((body) => readHints(bytesOf(body)))).toEqual([
    [hint],
    [hint, hint],
    [],
  ]);
});

test.each(['', '{', 'null', '{}', '{"events": 1}'])('%j is no delivery', (text) => {
  expect(readHints(Buffer.from(text))).toBeUndefined();
});

test('whatever a delivery holds, its hints can be noted', async () => {
  const { db } = await aDatabase();

  const id = fc.oneof(fc.jsonValue(), fc.double(), fc.bigInt().map(String), fc.integer().map(String));
  const type = fc.oneof(fc.constantFrom('shifts::updated', 'users::', 'times', 'constructor::'), fc.string());
  const event = fc.record({ type, data: fc.record({ shiftId: id, userId: id, timeId: id }) });

  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(event, fc.jsonValue())), fc.uint8Array(), async (events, noise) => {
      expect(readHints(noise)).toBeUndefined();
      await noteHints(db, readHints(bytesOf({ events }))!);
    }),
    { seed: 1, numRuns: 100 },
  );
});
