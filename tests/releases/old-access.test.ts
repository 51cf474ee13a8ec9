import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { findSession } from '@/lib/auth/sessions';
import { findPersonFeed } from '@/lib/calendar/feeds';
import { findActivePersonByEmail, getPerson } from '@/lib/people/person';
import { anUpgradedCompany } from './fixture';

// In release 1's backup, this doctor has a session and a calendar feed.
const ANN = 2;
const HER_USER = `(select wiw_id from people where id = ${ANN})`;

function upgradeAfter(statements: string) {
  return anUpgradedCompany('release-1', async (db) => void (await sql.raw(statements).execute(db)));
}

test('the session and the feed of someone who was inactive do not return with them', async () => {
  const { db, facts } = await upgradeAfter(`update people set is_active = false where id = ${ANN}`);

  await db.updateTable('people').set({ is_active: true }).execute();

  expect(await findSession(db, facts.authSecret, facts.session.token)).toBeUndefined();
  expect(await findPersonFeed(db, ANN)).toBeUndefined();
});

test('an admin whose old address a doctor has been given loses it, and every session', async () => {
  const { db, facts } = await upgradeAfter(`
    update people set is_admin = true, email = 'old@example.com' where id = ${ANN};
    update wiw_users set email = 'New@example.com' where id = ${HER_USER};
    update wiw_users set email = 'old@example.com' where id = 1;
    update people set email = 'old@example.com' where wiw_id = 1;
  `);

  expect(await getPerson(db, ANN)).toMatchObject({ email: null, new_email: 'new@example.com' });
  expect(await findActivePersonByEmail(db, 'old@example.com')).toMatchObject({ wiw_id: 1, is_admin: false });
  expect(await findSession(db, facts.authSecret, facts.session.token)).toBeUndefined();
});

test('an admin whose address has only changed stays signed in, and can confirm it', async () => {
  const { db, facts } = await upgradeAfter(`
    update people set is_admin = true where id = ${ANN};
    update wiw_users set email = 'new@example.com' where id = ${HER_USER};
  `);

  expect(await findSession(db, facts.authSecret, facts.session.token)).toMatchObject({
    person: { email: 'doctor1003@example.com', new_email: 'new@example.com' },
  });
});

test("a hospital gets its site's schedule", async () => {
  const { db } = await anUpgradedCompany('release-1');

  expect(await db.selectFrom('hospitals').select('region_id').execute()).toEqual([{ region_id: 1 }]);
});
