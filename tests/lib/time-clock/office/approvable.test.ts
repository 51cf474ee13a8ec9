import { expect, test } from 'vitest';
import { planBulkApproval } from '@/lib/time-clock/office/approvable';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { listSheet } from '@/lib/time-clock/office/sheet';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { aPayrollOffice, NOW, WEEKS } from '@/tests/lib/payroll/office';
import { accepted } from '@/tests/support/office';
import { asSystem } from '@/tests/support/records';

test('approving all leaves out what is approved, flagged or questioned, and its stamp changes with what it would approve', async () => {
  const { db, book, work, retime } = await aPayrollOffice();
  const plan = async () => planBulkApproval(await listSheet(db, WEEKS[0], NOW));

  async function record(start: string, scheduledMinutes: number, lateBy = 0) {
    const { id: shift_id, doctor_id, starts_at, ends_at } = await book(start, scheduledMinutes);
    const times = { starts_at, ends_at: new Date(ends_at.getTime() + lateBy * 60_000) };

    return db
      .insertInto('time_entries')
      .values({ ...times, shift_id, doctor_id: doctor_id!, source: 'punch' })
      .returningAll()
      .executeTakeFirstOrThrow();
  }

  await work('04-05 09:00', 480);
  const plain = await record('04-06 09:00', 480);
  await record('04-07 09:00', 120, 300);

  const seen = await plan();
  expect(seen).toMatchObject({ items: [writeEntryItem(plain)], flagged: 1 });

  await work('04-08 09:00', 480);
  expect((await plan()).stamp).toBe(seen.stamp);

  await retime(plain, '04-06 09:00', 490);
  expect((await plan()).stamp).not.toBe(seen.stamp);

  const request = { doctorId: plain.doctor_id, entryId: plain.id, reason: 'I stayed until six' };
  accepted(await asSystem(db, (tx) => requestCorrection(tx, request, NOW)));
  expect(await plan()).toMatchObject({ items: [], flagged: 1, questioned: 1 });
});
