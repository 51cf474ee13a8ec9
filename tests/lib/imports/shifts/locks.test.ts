// An import holds its shifts for long, so whoever waited may find other doctors on them, and must not lock those late.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { isLocked } from '@/db/locks';
import { applyImport } from '@/lib/imports/apply-import';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { lockBatch } from '@/lib/shifts/desk/batch';
import { outcomeOf } from '@/tests/support/office';
import { asSystem, insertShift } from '@/tests/support/records';
import { aPractice } from './practice';

/** Starts `work`, and gives the shift to the doctor while that waits for it. */
async function reassignUnder<T>(db: Db, id: number, doctor_id: number, work: () => Promise<T>) {
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;

  const { result } = await asSystem(db, async (tx) => {
    await tx.updateTable('shifts').set({ doctor_id }).where('id', '=', id).execute();

    const result = work();
    await expect.poll(async () => (await waiting.execute(db)).rows.length, { timeout: 10_000 }).toBe(1);

    return { result };
  });

  return result;
}

test('a bulk action locks the doctor whom a shift has once its turn comes', async () => {
  const { db, act, ann, ben } = await aPractice();
  const { id } = await insertShift(db, { doctor_id: ann.id });

  const holdsBen = await reassignUnder(db, id, ben.id, () =>
    act(async (tx) => {
      await lockBatch(tx, [id]);

      return isLocked(db, `takes by ${ben.id}`);
    }),
  );

  expect(holdsBen).toBe(true);
});

test('an import whose shift is taken meanwhile stops, without waiting for that doctor', async () => {
  const { db, importer, order, preview, ben } = await aPractice();
  const { id } = await insertShift(db);
  const file = ['Shift,Notes', `${id},New`];
  const { stamp } = await preview('shifts', file);

  const outcome = await asSystem(db, async (tx) => {
    await lockDoctor(tx, ben.id);
    const applying = reassignUnder(db, id, ben.id, () =>
      applyImport(importer(), order('shifts', file), { stamp }),
    );

    return Promise.race([applying.then(outcomeOf), sleep(10_000, 'waiting', { ref: false })]);
  });

  expect(outcome).toBe('row_refused');
});
