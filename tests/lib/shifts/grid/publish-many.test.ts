import { expect, test } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { listWeekDrafts, publishWeek } from '@/lib/shifts/grid/week/publish-week';
import { addDays } from '@/lib/time/days';
import { aDatabase } from '@/tests/support/fixtures';
import { accepted } from '@/tests/support/office';
import { insertDoctor, insertShifts } from '@/tests/support/records';
import { hoursOn } from './fixtures';

const ACTING = { mode: 'coexist', now: new Date('2037-01-01T12:00:00Z') } as const;

test('publishing a week takes as many queries for twenty doctors as for two, and misses nothing', async () => {
  const { db } = await aDatabase();

  /** Each doctor has two drafts, and there is an open one for each. */
  async function countQueries(from: string, doctors: number) {
    for (let count = 0; count < doctors; count += 1) {
      const own = { doctor_id: (await insertDoctor(db)).id, is_published: false };

      await insertShifts(db, [
        { ...hoursOn(from), ...own },
        { ...hoursOn(addDays(from, 1)), ...own },
        { ...hoursOn(from), is_published: false },
      ]);
    }

    let queries = 0;
    const counted = db.withPlugin({
      transformQuery: ({ node }) => node,
      async transformResult({ result }) {
        queries += 1;
        return result;
      },
    });

    const drafts = accepted(await listWeekDrafts(db, { view: 'doctors', from }));
    expect(await publishWeek(counted, { actor: SYSTEM, source: 'app' }, ACTING, drafts)).toEqual([]);

    // Each doctor's lock is a query of its own.
    return queries - doctors;
  }

  expect(await countQueries('2037-02-02', 20)).toBe(await countQueries('2037-03-02', 2));

  const published = await db.selectFrom('shifts').select('id').where('is_published', '=', true).execute();
  const pushes = await db.selectFrom('outbox').select('record').where('channel', '=', 'push').execute();

  expect(published).toHaveLength(66);
  expect(pushes.map(({ record }) => record).sort()).toEqual(published.map(({ id }) => `shift ${id}`).sort());
});
