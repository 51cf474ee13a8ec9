import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { chooseKindsToStop } from '@/lib/mail/unsubscribe/link';
import { readToken, signToken } from '@/lib/mail/unsubscribe/token';
import type { NoticeKind } from '@/lib/notices/notice';
import { insertDoctor, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

const aDoctor = () => insertDoctor(company.db, { email: `${randomUUID()}@example.com` });

test.each<[NoticeKind[], NoticeKind[]]>([
  [['reminder', 'reminder'], ['reminder']],
  [['cancelled'], ['cancelled']],
  [['new-shifts', 'cancelled', 'reminder'], ['new-shifts']],
  [
    ['cancelled', 'reminder', 'taken'],
    ['taken', 'reminder'],
  ],
  [['changed', 'cancelled'], []],
  [['cancelled', 'handed-over'], []],
  [['late'], []],
])('a click on a mail of %j turns off %j', (inMail, stopped) => {
  expect(chooseKindsToStop(inMail)).toEqual(stopped);
});

test('a mail carries the one-click headers and the same link, which names its person and kinds', async () => {
  const { db, env, locum, mailbox } = company;
  const doctor = await aDoctor();

  await changeShift(company, await insertShift(db), { doctor_id: doctor.id });
  await changeShift(company, await insertShift(db, { doctor_id: doctor.id }), { cancelled_at: new Date() });
  await company.deliver();

  const { headers, text, html } = mailbox.mail[0]!;
  const [, url = '', token = ''] = /^<(\S+\?token=(\S+))>$/.exec(headers['list-unsubscribe'] ?? '') ?? [];

  expect(headers['list-unsubscribe-post']).toBe('List-Unsubscribe=One-Click');
  expect(url).toBe(`${locum.settings.appUrl}/api/unsubscribe?token=${token}`);
  expect(text).toContain(`Unsubscribe: ${url}`);
  expect(html).toContain(`href="${url}"`);
  expect(await readToken(db, env.AUTH_SECRET, token)).toEqual({ person: doctor, kinds: ['taken'] });
});

test('a token does not outlast a change to it, to the secret or to the address', async () => {
  const { db } = company;
  const [person, other] = [await aDoctor(), await aDoctor()];
  const token = signToken('secret', { person, kinds: ['reminder'] });

  const changed = [
    token.replace('reminder', 'cancelled'),
    token.replace(`${person.id}.`, `${other.id}.`),
    token.slice(0, -1),
    '',
  ];
  for (const text of changed) expect(await readToken(db, 'secret', text)).toBeUndefined();
  expect(await readToken(db, 'another secret', token)).toBeUndefined();

  await db.updateTable('people').set({ email: 'new@example.com' }).where('id', '=', person.id).execute();
  expect(await readToken(db, 'secret', token)).toBeUndefined();
});
