import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { WeekGrid } from '@/components/desk/week-grid';
import { HoursLine } from '@/components/timesheet/office/doctor-totals';
import { listPayLines } from '@/lib/payroll/ledger';
import { matchesDeskFilters } from '@/lib/shifts/desk/filters';
import { withBadges } from '@/lib/shifts/desk/list';
import { listWeekShifts } from '@/lib/shifts/desk/week';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

const DAY = '2027-03-08';
const STARTS_AT = new Date(`${DAY}T14:00Z`);
const NOW = new Date('2027-03-10T17:00Z');

test("the week names each shift's zone, since its order makes no sense without", async () => {
  const { db } = await aDatabase();
  const hospital = await insertHospital(db, { name: 'Alder', time_zone: 'America/Denver' });
  await insertShift(db, { hospital_id: hospital.id, starts_at: STARTS_AT });

  const { shifts, totals } = await listWeekShifts(db, matchesDeskFilters({ from: DAY, to: DAY }));
  const rows = await withBadges(db, shifts, NOW);
  const week = createElement(WeekGrid, { firstDay: DAY, today: DAY, rows, totals, linkToDay: () => '' });

  expect(renderToStaticMarkup(week)).toContain('MST');
});

test('thousands of hours are grouped, like every other figure', async () => {
  const { db } = await aDatabase();
  await insertShift(db, { doctor_id: (await insertDoctor(db)).id, starts_at: STARTS_AT });

  const one = await listPayLines(db, { first: DAY, last: DAY }, NOW);
  const lines = Array.from({ length: 2000 }, () => one).flat();
  const totals = createElement(HoursLine, { lines, isTakenBack: false, isUnfinished: false });

  expect(renderToStaticMarkup(totals)).toContain('16,000.00 h scheduled');
});
