import { expect, onTestFinished, test } from 'vitest';
import { clockedWords } from '@/components/timesheet/line-words';
import { setMode } from '@/lib/company/mode';
import { setException } from '@/lib/rollout/set-reach';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift } from '@/tests/support/working-day';
import { aDoctor, on } from './doctor';

const company = sharedCompany({ mode: 'standalone' });

test('the status follows the punches, and the trail names the doctor', async () => {
  const { clockIn, clockOut, doctor, lines, monday, statusOf } = await aDoctor(company);
  const audits = await company.watchAudits();

  await clockIn(monday, on('Mon', '08:58'), { note: 'Early' });
  expect(await statusOf(monday)).toBe('in_progress');

  await clockOut(monday, on('Mon', '17:10'), { note: 'Late' });
  expect(await statusOf(monday)).toBe('completed');

  expect(await lines()).toMatchObject([
    { workedMinutes: 492, scheduledMinutes: 480, flags: [], entry: { notes: 'Early\nLate' } },
  ]);
  expect(new Set((await audits()).map((audit) => audit.actor_id))).toEqual(new Set([doctor.id]));
});

test("clock-in is open from 15 minutes early to the end, for the shift's own doctor", async () => {
  const { clockIn, clockOut, monday } = await aDoctor(company);
  const stranger = await aDoctor(company);

  expect(await clockIn(monday, on('Mon', '08:44:59'))).toMatchObject({ refused: 'too_early' });
  expect(await clockIn(monday, on('Mon', '17:00:01'))).toMatchObject({ refused: 'too_late' });
  expect(await clockOut(monday, on('Mon', '09:00'))).toMatchObject({ refused: 'not_in' });
  expect(await stranger.clockIn(monday, on('Mon', '09:00'))).toMatchObject({ refused: 'not_yours' });
  expect(await clockIn(monday, on('Mon', '08:45'))).toMatchObject({ punch: { verdict: 'on_site' } });
});

test.each([
  ['2027-03-13T19:00-05:00', '2027-03-14T07:00-04:00', 11, 'forward'],
  ['2027-11-06T19:00-04:00', '2027-11-07T07:00-05:00', 13, 'back'],
])('a night from %s to %s is %i hours, with a word on why', async (start, end, hours, way) => {
  const { addShift, clockIn, clockOut, lines } = await aDoctor(company);
  const night = await addShift(new Date(start), new Date(end));

  await clockIn(night, night.starts_at);
  await clockOut(night, night.ends_at);
  const [line] = await lines();

  expect(line?.workedMinutes).toBe(hours * 60);
  expect(clockedWords(line!)).toMatchObject({
    hours: '7 pm to 7 am Sun',
    clockChange: `The clocks go ${way} 1 h during this shift.`,
  });
});

test('three taps and a second tab make one open entry', async () => {
  const { clockIn, lines, monday } = await aDoctor(company);
  const key = crypto.randomUUID();

  await Promise.all([{ key }, { key }, { key }, {}].map((tap) => clockIn(monday, on('Mon', '09:00'), tap)));

  expect(await lines()).toMatchObject([{ entry: { ends_at: null }, punches: { length: 1 } }]);
});

test('a second clock-out ends nothing else', async () => {
  const { clockIn, clockOut, doctor, entries, monday } = await aDoctor(company);
  const stray = { doctor_id: doctor.id, source: 'wiw', starts_at: new Date('2027-01-05') } as const;
  await company.db.insertInto('time_entries').values(stray).execute();

  await clockIn(monday, on('Mon', '09:00'));
  await clockOut(monday, on('Mon', '17:00'));
  await clockOut(monday, on('Mon', '17:01'));

  expect(await entries()).toMatchObject([{ ends_at: null }, { ends_at: on('Mon', '17:00') }]);
});

test('an offline punch keeps both of its times, and is stored once however often it is sent', async () => {
  const { clockIn, lines, monday } = await aDoctor(company);
  const late = { key: crypto.randomUUID(), receivedAt: on('Mon', '12:00'), position: null };

  await clockIn(monday, on('Mon', '09:00'), late);
  await clockIn(monday, on('Mon', '09:00'), late);

  expect(await lines()).toMatchObject([
    {
      flags: ['no_location', 'offline'],
      entry: { starts_at: on('Mon', '09:00') },
      punches: [{ punched_at: on('Mon', '09:00'), received_at: on('Mon', '12:00') }],
    },
  ]);
});

test('an offline clock-out does not end a stint that began after it', async () => {
  const { clockIn, clockOut, entries, monday } = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));
  await clockOut(monday, on('Mon', '12:05'));
  await clockIn(monday, on('Mon', '13:00'));

  const result = await clockOut(monday, on('Mon', '12:00'), { receivedAt: on('Mon', '14:00') });
  const [morning, afternoon] = await entries();

  expect(result).toMatchObject({ punch: { entry_id: morning?.id } });
  expect(afternoon?.ends_at).toBeNull();
});

test('offline punches are kept though the shift has gone to somebody else', async () => {
  const { clockIn, clockOut, lines, monday } = await aDoctor(company);
  await changeShift(company, monday, { doctor_id: (await aDoctor(company)).doctor.id });

  await clockIn(monday, on('Mon', '09:00'), { receivedAt: on('Tue', '08:00') });
  await clockOut(monday, on('Mon', '17:00'), { receivedAt: on('Tue', '08:00') });

  expect(await lines()).toMatchObject([{ workedMinutes: 480 }]);
});

test('a phone whose clock runs ahead cannot punch in the future', async () => {
  const { clockIn, entries, monday } = await aDoctor(company);

  await clockIn(monday, on('Mon', '11:00'), { receivedAt: on('Mon', '09:00') });

  expect(await entries()).toMatchObject([{ starts_at: on('Mon', '09:00') }]);
});

test.each([
  ['not_rolled_out', (id: number) => company.write((tx) => setException(tx, 'time-clock', id, false))],
  ['read_only', () => company.write((tx) => setMode(tx, 'mirror'))],
])('a clock that is %s strands nobody and loses no offline punch', async (refused, close) => {
  const { clockIn, clockOut, doctor, lines, monday, tuesday } = await aDoctor(company);
  onTestFinished(() => company.write((tx) => setMode(tx, 'standalone')));

  await clockIn(monday, on('Mon', '09:00'));
  await close(doctor.id);
  await clockOut(monday, on('Mon', '17:00'));

  expect(await clockIn(tuesday, on('Tue', '09:00'))).toMatchObject({ refused });
  await clockIn(tuesday, on('Tue', '09:00'), { isOffline: true });

  expect(await lines()).toMatchObject([{ workedMinutes: 480 }, { flags: ['offline'] }]);
});
