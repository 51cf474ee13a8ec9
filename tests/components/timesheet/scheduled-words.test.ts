import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { HoursLine } from '@/components/timesheet/office/doctor-totals';
import { OwnSummary } from '@/components/timesheet/own/own-summary';
import { listPayLines } from '@/lib/payroll/ledger';
import { byWeek, listBetween } from '@/lib/shifts/schedule';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertShift } from '@/tests/support/records';

test("in midweek, no timesheet calls the shifts so far by the schedule's words for the whole week", async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db);
  const [first, today, last] = ['2027-03-08', '2027-03-10', '2027-03-14'];
  const now = new Date(`${today}T17:00Z`);

  for (const day of [first, '2027-03-12'])
    await insertShift(db, { doctor_id: doctor.id, starts_at: new Date(`${day}T13:00Z`) });

  const [week] = byWeek(await listBetween(db, doctor.id, first, last, now), today);
  const lines = await listPayLines(db, { first, last, doctorId: doctor.id }, now);
  const own = createElement(OwnSummary, { lines, isClosed: false });
  const office = createElement(HoursLine, { lines, isTakenBack: false, isUnfinished: true });

  expect(week?.total).toBe('16 h scheduled');
  expect(renderToStaticMarkup(own)).not.toContain('scheduled');
  expect(renderToStaticMarkup(office)).toContain('8.00 h scheduled so far');
});
