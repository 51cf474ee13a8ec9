import { expect, test } from 'vitest';
import { loadAccess, noteUse, withFeature } from '@/lib/rollout/access';
import { type Reach, reaches } from '@/lib/rollout/features';
import { listRollouts } from '@/lib/rollout/overview';
import { setException, setReach } from '@/lib/rollout/set-reach';
import { after, DAY } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { actingAs, insertAdmin } from '@/tests/support/office';
import { auditsOf, insertDoctor } from '@/tests/support/records';

test('the number shown before a change is the number who have the feature at once after it, both ways', async () => {
  const { db } = await aDatabase();
  const admin = await insertAdmin(db);
  const act = actingAs(db, admin);

  const people = [admin];
  for (const circle of ['alpha', 'alpha', 'beta', null, null, null, null] as const) {
    people.push(await insertDoctor(db, { circle }));
  }
  await insertDoctor(db, { is_active: false });
  await insertDoctor(db, { is_doctor: false });

  await act((tx) => setException(tx, 'schedule', people[1]!.id, false));
  await act((tx) => setException(tx, 'schedule', people[7]!.id, true));
  const overview = (await listRollouts(db, new Date())).find(({ feature }) => feature === 'schedule')!;

  const counts = [];

  for (const stage of ['everyone', 'percentage', 'beta', 'alpha', 'admins', 'off'] as const) {
    const reach: Reach = { stage, percentage: 50 };
    await act((tx) => setReach(tx, 'schedule', reach));

    const having = await withFeature(db, 'schedule', people);
    const access = await Promise.all(people.map((person) => loadAccess(db, person)));

    expect(people.filter((_, index) => access[index]?.has('schedule'))).toEqual(having);
    expect(overview.candidates.filter((candidate) => reaches(reach, candidate))).toHaveLength(having.length);
    counts.push(having.length);
  }

  expect(counts).toEqual([7, expect.any(Number), 4, 3, 2, 1]);
  expect(overview.named).toHaveLength(2);
  expect((await auditsOf(db, 'rollouts')).filter((row) => row.actor_id === admin.id)).toHaveLength(6);
});

test('a feature counts each person who used it in the last week once', async () => {
  const { db } = await aDatabase();
  const [ann, ben] = [await insertDoctor(db), await insertDoctor(db)];
  for (const { id } of [ann, ann, ben]) await noteUse(db, id, 'schedule');

  const usersAt = async (now: Date) =>
    Object.fromEntries((await listRollouts(db, now)).map(({ feature, users }) => [feature, users]));

  expect(await usersAt(new Date())).toMatchObject({ schedule: 2, 'time-clock': 0, emails: 0 });
  expect(await usersAt(after(new Date(), 8 * DAY))).toMatchObject({ schedule: 0 });
});
