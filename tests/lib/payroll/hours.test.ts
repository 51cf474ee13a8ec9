import { describe, expect, test } from 'vitest';
import { after, HOUR } from '@/lib/time/spans';
import { totalHours, totalMinutes } from '@/lib/time-clock/hours/hours';
import { countPaidByShift } from '@/lib/time-clock/hours/paid-by-shift';
import { addEntry } from '@/lib/time-clock/office/add';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { accepted, actingAs } from '@/tests/support/office';
import { aPayrollOffice, at, NOW, WEEKS } from './office';

const [WEEK] = WEEKS;
const FORTNIGHT = { first: WEEKS[0].first, last: WEEKS[1].last };
const HOURS = 60;

test('three entries of 8 h 20 min are 25 hours on the screen and in every file', async () => {
  const { file, lines, work } = await aPayrollOffice();
  for (const day of ['05', '06', '07']) await work(`04-${day} 09:00`, 500);

  expect(totalHours(await lines(WEEK))).toMatchObject({ worked: 25, paid: 25 });
  expect((await file(WEEK)).rows.map((row) => row['Paid hours'])).toEqual(['8.33', '8.34', '8.33']);
  expect((await file(WEEK, 'gusto')).rows).toMatchObject([{ regular_hours: '25' }]);
  expect((await file(WEEK, 'adp')).rows).toMatchObject([{ 'Reg Hours': '25' }]);
});

describe('a scheduled break of 30 minutes', () => {
  type Stint = [start: string, end: string, breakMinutes?: number];

  // biome-ignore format: a table
  const DAYS: [name: string, stints: Stint[], paid: number[]][] = [
    ['is deducted from a full day', [['09:00', '17:00']], [450]],
    ['is deducted from 4 hours', [['09:00', '13:00']], [210]],
    ['is not deducted from a doctor who is sent home', [['09:00', '09:20']], [20]],
    ['gives way to a recorded one', [['09:00', '17:00', 10]], [470]],
    ['is not deducted when none was taken', [['09:00', '17:00', 0]], [480]],
    ['is not deducted again after a gap', [['08:00', '12:00'], ['12:30', '17:00']], [240, 270]],
    ['is deducted once from stints that touch', [['08:00', '12:00'], ['12:00', '17:00']], [210, 300]],
  ];

  test.each(DAYS)('%s', async (_, stints, paid) => {
    const { act, ann, book, db, lines, set } = await aPayrollOffice();
    const shift = await book('04-05 09:00', 480, { break_minutes: 30 });

    for (const [start, end, breakMinutes] of stints) {
      const typed = { starts_at: at(`04-05 ${start}`), ends_at: at(`04-05 ${end}`), breakMinutes };
      await act((tx, acting) => addEntry(tx, acting, shift.id, typed, 'Typed'));
    }
    expect((await lines(WEEK)).filter((line) => line.isBreakDeducted)).toEqual([]);

    await set({ deducts_breaks: true });
    expect((await lines(WEEK)).map((line) => line.paidMinutes)).toEqual(paid);
    expect((await countPaidByShift(db, ann.id, [shift.id])).get(shift.id)).toBe(paid.reduce((a, b) => a + b));
  });
});

test("an edit of a shift's break leaves approved pay as it is, until the entry changes", async () => {
  const { db, lines, retime, work } = await aPayrollOffice({ deducts_breaks: true });
  const entry = await work('04-05 09:00', 480, { break_minutes: 30 });

  await db.updateTable('shifts').set({ break_minutes: 120 }).execute();
  expect(await lines(WEEK)).toMatchObject([{ paidMinutes: 450 }]);

  await retime(entry, '04-05 09:00', 540);
  expect(await lines(WEEK)).toMatchObject([{ paidMinutes: 420 }]);
});

describe('overtime', () => {
  const WEEKLY = { weekly_overtime_minutes: 40 * HOURS };
  const DAILY = { ...WEEKLY, daily_overtime_minutes: 8 * HOURS, daily_double_minutes: 12 * HOURS };

  // biome-ignore format: a table
  const CASES: [name: string, settings: object, hoursFrom5April: number[], expected: number[]][] = [
    ['is off by default', {}, [13, 13, 13, 13], [52, 0, 0]],
    ['goes by the week, not by the fortnight', WEEKLY, [12, 12, 12, 0, 0, 0, 0, 12, 12, 12, 12], [76, 8, 0]],
    ['counts no hour twice', DAILY, [10, 10, 10, 10, 10], [40, 10, 0]],
    ['turns double', DAILY, [13], [8, 4, 1]],
    ['is weekly on a sixth short day', DAILY, [10, 10, 10, 10, 10, 5], [40, 15, 0]],
    ['splits Sunday to Thursday in a week from Monday', WEEKLY, [0, 0, 0, 0, 0, 0, 10, 10, 10, 10, 10], [50, 0, 0]],
    ['joins them in a week from Sunday', { ...WEEKLY, week_starts_on: 7 }, [0, 0, 0, 0, 0, 0, 10, 10, 10, 10, 10], [40, 10, 0]],
  ];

  test.each(CASES)('%s', async (_, settings, days, expected) => {
    const { close, file, work } = await aPayrollOffice({
      pay_period: 'fortnightly',
      fortnight_starts_on: FORTNIGHT.first,
      ...settings,
    });
    for (const [place, hours] of days.entries())
      if (hours) await work(`04-${String(5 + place).padStart(2, '0')} 07:00`, hours * HOURS);

    const open = await file(FORTNIGHT, 'gusto');
    expect(Object.values(open.rows[0]!).slice(3).map(Number)).toEqual(expected);

    expect(await close(FORTNIGHT)).toBe('done');
    expect(await file(FORTNIGHT, 'gusto')).toEqual(open);
  });

  test('falls in the period of its hours when a week spans two, and spares whoever is exempt', async () => {
    const { hire, lines, work } = await aPayrollOffice({ ...WEEKLY, pay_period: 'semimonthly' });
    const ben = await hire({ name: 'Ben Okafor', is_overtime_exempt: true });

    for (const day of [13, 14, 15, 16]) {
      await work(`04-${day} 07:00`, 12 * HOURS);
      await work(`04-${day} 07:00`, 12 * HOURS, { doctor: ben });
    }

    expect(totalHours(await lines({ first: '2027-04-01', last: '2027-04-15' }))).toMatchObject({
      overtime: 0,
    });
    expect(
      (await lines({ first: '2027-04-16', last: '2027-04-30' })).map((line) => line.overtimeMinutes),
    ).toEqual([480, 0]);
  });
});

test('the files tell two doctors of one name apart, in the layouts that the services take', async () => {
  const settings = { daily_overtime_minutes: 480, daily_double_minutes: 720, adp_company_code: 'X7' };
  const { file, hire, work } = await aPayrollOffice(settings);
  const namesake = await hire({ name: 'Ann Reyes', email: 'ann.r@example.com', employee_code: '77' });
  const titled = await hire({ name: 'Zoë van der Berg', last_name: 'van der Berg', employee_code: '=9' });

  await work('04-05 07:00', 13 * HOURS);
  await work('04-05 07:00', 8 * HOURS, { doctor: namesake });
  await work('04-05 07:00', 90, { doctor: titled });

  const csv = await file(WEEK);
  expect(Object.keys(csv.rows[0]!).slice(-5)).toEqual([
    'Entry',
    'Employee code',
    'E-mail',
    'Break minutes taken',
    'Paid hours',
  ]);
  expect(csv.rows.slice(0, 2)).toMatchObject([
    { Doctor: 'Ann Reyes', 'Employee code': '0042', 'E-mail': 'ann@example.com' },
    { Doctor: 'Ann Reyes', 'Employee code': '77', 'E-mail': 'ann.r@example.com' },
  ]);

  expect((await file(WEEK, 'gusto')).text.split('\r\n')).toEqual([
    'last_name,first_name,gusto_employee_id,regular_hours,overtime_hours,double_overtime_hours',
    'Reyes,Ann,0042,8,4,1',
    'Reyes,Ann,77,8,0,0',
    "van der Berg,Zoë,'=9,1.5,0,0",
    '',
  ]);

  const adp = await file(WEEK, 'adp');
  expect([adp.name, ...adp.text.split('\r\n').slice(0, 3)]).toEqual([
    'PRX7_EPI.csv',
    'Co Code,Batch ID,File #,Reg Hours,O/T Hours,Hours 3 Code,Hours 3 Amount',
    'X7,20270411,0042,8,4,DT,1',
    'X7,20270411,77,8,0,,',
  ]);
});

test('minutes that are all overtime and double time leave no regular hours, whatever the rounding', () => {
  for (let overtimeMinutes = 170; overtimeMinutes < 176; overtimeMinutes++) {
    for (let doubleMinutes = 374; doubleMinutes < 380; doubleMinutes++) {
      const paidMinutes = overtimeMinutes + doubleMinutes;
      const line = { ...totalMinutes([]), doctorId: 1, paidMinutes, overtimeMinutes, doubleMinutes };
      const { paid, regular, overtime, double } = totalHours([line]);

      expect(regular).toBe(0);
      expect(overtime + double).toBeCloseTo(paid, 6);
    }
  }
});

test('a stint that ends the deduction from one in a closed period makes a correction, however long the shift', async () => {
  const { act, approve, book, close, lines } = await aPayrollOffice({ deducts_breaks: true });
  const shift = await book('04-11 20:00', 36 * HOURS, { break_minutes: 60 });
  const addStint = async (start: string, end: string) => {
    const span = { starts_at: at(start), ends_at: at(end) };

    await approve(accepted(await act((tx, acting) => addEntry(tx, acting, shift.id, span, 'Typed'))));
  };

  await addStint('04-11 20:00', '04-12 08:00');
  expect(await close(WEEK)).toBe('done');
  await addStint('04-12 20:00', '04-13 08:00');

  expect((await lines(FORTNIGHT)).map(({ paidMinutes }) => paidMinutes)).toEqual([660, 60, 720]);
});

test("an approval that returns has its own scheduled break, and a new one has the shift's", async () => {
  const { admin, db, lines, retime, work } = await aPayrollOffice({ deducts_breaks: true });
  const readBreak = async () => (await lines(WEEK))[0]?.breakMinutes;

  const entry = await work('04-05 09:00', 8 * HOURS, { break_minutes: 30 });
  await db.updateTable('shifts').set({ break_minutes: 90 }).execute();

  await retime(entry, '04-05 09:00', 9 * HOURS);
  expect(await readBreak()).toBe(90);

  expect(await retime(entry, '04-05 09:00', 8 * HOURS)).toMatchObject({ approved_at: entry.approved_at });
  expect(await readBreak()).toBe(30);

  await retime(entry, '04-05 09:00', 9 * HOURS);
  await actingAs(db, admin, 'standalone', after(NOW, HOUR))((tx, acting) => approveEntry(tx, acting, entry));
  expect(await readBreak()).toBe(90);
});
