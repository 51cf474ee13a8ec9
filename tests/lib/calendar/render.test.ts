import ICAL from 'ical.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { HOUR } from '@/lib/time/spans';
import { parseInstant } from '@/lib/time/zones';
import { insertDoctor, insertHospital, insertShift, insertShifts } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays } from '@/tests/support/wiw';
import { inHours } from '@/tests/support/working-day';
import { eventsIn, subscribe } from './feed';

const company = sharedCompany();
vi.mock('@/app/_server/locum', () => ({ locum: () => company.locum }));

test('an event follows its shift through When I Work, under one UID', async () => {
  const { account, locum, personOf, scan, shiftOf, wiw } = company;
  const user = addUser(account);
  const row = addShift(account, { user_id: user.id, notes: 'Bring boots' });
  addShift(account, { ...inDays(3), user_id: user.id, published: false });
  addShift(account, { ...inDays(4), user_id: addUser(account).id });
  addShift(account, inDays(5));
  await scan();

  const feed = await subscribe(company, await personOf(user));
  const clock = `${locum.settings.appUrl}/clock?shift=${(await shiftOf(row)).id}`;
  const text = await feed.text();
  const [first, ...others] = eventsIn(text);

  expect(others).toEqual([]);
  expect(first).toMatchObject({
    status: 'TENTATIVE',
    summary: 'Alder Animal Hospital (not yet approved)',
    location: 'Alder Animal Hospital, 12 Alder St, Cary, NC 27511',
    geo: '35.7915,-78.7811',
    alarms: 1,
  });
  expect(first?.description).toContain(
    `General Practice\n\nBring boots\n\nClock in: ${clock}\nClock out: ${clock}&out`,
  );

  await scan();
  expect(await feed.text()).toBe(text);

  wiw.office.editShift(row.id, { start_time: row.start_time + HOUR, end_time: row.end_time + HOUR });
  await scan();
  const [moved] = await feed.events();

  expect(moved?.uid).toBe(first?.uid);
  expect(Date.parse(moved!.start!)).toBe(row.start_time);
  expect(moved?.sequence).toBeGreaterThan(first!.sequence);
  expect(moved?.modified).toBeGreaterThan(first!.modified);

  wiw.office.notify(row.id);
  await scan();
  expect(await feed.events()).toMatchObject([
    { uid: first?.uid, status: 'CONFIRMED', summary: 'Alder Animal Hospital' },
  ]);

  wiw.office.deleteShift(row.id);
  await scan();
  expect(await feed.events()).toEqual([]);
});

test('9 am is written in UTC on both sides of a change of the clocks', async () => {
  vi.setSystemTime('2027-03-01');
  onTestFinished(() => void vi.useRealTimers());

  const doctor = await insertDoctor(company.db);
  const starts = ['2027-03-12T09:00', '2027-03-15T09:00'].map((time) =>
    parseInstant(time, 'America/New_York'),
  );
  await insertShifts(
    company.db,
    starts.map((starts_at) => ({ doctor_id: doctor.id, starts_at })),
  );

  const text = await (await subscribe(company, doctor)).text();

  expect(text.match(/^DTSTART.*/gm)).toEqual(['DTSTART:20270312T140000Z', 'DTSTART:20270315T130000Z']);
});

test('what people typed stays text, in lines that the standard allows', async () => {
  const name = 'Dr. "Zoë\'s"; Cats, Dogs: \\ more';
  const notes = `a;b,c\\n\r\nEND:VEVENT\r\nBEGIN:VEVENT\u0007 ${'🐕é'.repeat(60)}`;
  const doctor = await insertDoctor(company.db);
  const hospital = await insertHospital(company.db, {
    name,
    address: '1 A St\nCary',
    latitude: 1,
    longitude: 2,
  });
  await insertShift(company.db, { doctor_id: doctor.id, hospital_id: hospital.id, notes });

  const text = await (await subscribe(company, doctor)).text();
  const [event, ...others] = eventsIn(text);

  expect(others).toEqual([]);
  expect(event?.location).toBe(`${name}, 1 A St Cary`);
  expect(event?.description).toContain(`a;b,c\\n\nEND:VEVENT\nBEGIN:VEVENT  ${'🐕é'.repeat(60)}`);
  expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || /\p{Cc}/u.test(line))).toEqual(
    [],
  );
});

test('a feed with no shifts still holds a component, as the standard demands', async () => {
  const text = await (await subscribe(company, await insertDoctor(company.db))).text();

  expect(eventsIn(text)).toEqual([]);
  expect(new ICAL.Component(ICAL.parse(text)).getAllSubcomponents()).toHaveLength(1);
});

test('five years of history stay under 1 MB and 1,000 events, with every future shift', async () => {
  const doctor = await insertDoctor(company.db);
  const days = Array.from({ length: 6 * 365 }, (_, index) => 365 - index);
  await insertShifts(
    company.db,
    days.map((day) => ({ doctor_id: doctor.id, starts_at: inHours(day * 24), notes: 'Note. '.repeat(100) })),
  );

  const text = await (await subscribe(company, doctor)).text();
  const events = eventsIn(text);

  expect(Buffer.byteLength(text)).toBeLessThan(1_000_000);
  expect(events.length).toBeLessThan(1000);
  expect(events.filter(({ start }) => new Date(start!) > inHours(1))).toHaveLength(365);
});
