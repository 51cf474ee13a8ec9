import { expect, test } from 'vitest';
import { listFirstSteps } from '@/lib/office/first-steps';
import { loadAccess } from '@/lib/rollout/access';
import { FEATURE_NAMES, type Feature, type Reach } from '@/lib/rollout/features';
import { openAllFeatures, setException, setReach } from '@/lib/rollout/set-reach';
import { aDatabase } from '@/tests/support/fixtures';
import { actingAs, insertAdmin } from '@/tests/support/office';
import { insertDoctor } from '@/tests/support/records';

async function aNewCompany() {
  const { db } = await aDatabase();
  const act = actingAs(db, await insertAdmin(db));
  await db.updateTable('rollouts').set({ stage: 'admins' }).execute();

  return {
    db,
    act,
    move: (feature: Feature, stage: Reach['stage']) =>
      act((tx) => setReach(tx, feature, { stage, percentage: 0 })),
    isOpened: async () => (await listFirstSteps(db)).at(-1)?.isDone,
  };
}

test('the features count as opened once each of the first five is opened or turned off', async () => {
  const { move, isOpened } = await aNewCompany();

  await move('shift-shopping', 'everyone');
  expect(await isOpened()).toBe(false);

  for (const feature of ['schedule', 'calendar-feed', 'emails'] as const) await move(feature, 'beta');
  expect(await isOpened()).toBe(false);

  await move('time-clock', 'off');
  expect(await isOpened()).toBe(true);
});

test('opening all gives a doctor every feature but the one that they are held back from', async () => {
  const { db, act, isOpened } = await aNewCompany();
  const ann = await insertDoctor(db);
  await act((tx) => setException(tx, 'push', ann.id, false));

  await act(openAllFeatures);

  expect(new Set((await loadAccess(db, ann)).keys())).toEqual(
    new Set(FEATURE_NAMES.filter((name) => name !== 'push')),
  );
  expect(await isOpened()).toBe(true);
});
