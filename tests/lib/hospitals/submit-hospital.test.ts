import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { asHospitalForm, readHospitalForm } from '@/app/admin/hospitals/read-form';
import type { Db } from '@/db/client';
import { hospitalStates } from '@/db/migrations/019-hospital-states';
import type { Mode } from '@/lib/company/mode';
import { listUncoveredAt } from '@/lib/credentials/uncovered';
import { findHospital } from '@/lib/hospitals/hospital';
import { completeLocations } from '@/lib/hospitals/location/complete-locations';
import { listRemarks } from '@/lib/hospitals/location/remarks';
import { type Answers, type Submitted, submitHospital } from '@/lib/hospitals/submit-hospital';
import { listTowns } from '@/lib/hospitals/towns';
import type { Person } from '@/lib/people/person';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { parseFilters } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { judgePosition, loadFences } from '@/lib/time-clock/verdict';
import { createDatabase } from '@/tests/support/database';
import { accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

const NOW = new Date('2031-03-01T12:00Z');
const DENVER = '12 Alder St, Denver, CO 80202';
const CARY = '12 Alder St, Cary, NC 27511';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
});
afterAll(() => drop());

type Fields = Record<string, string>;

let forms = 0;

function read(fields: Fields) {
  const form = new FormData();
  forms += 1;
  for (const [name, value] of Object.entries({ name: `Alder ${forms}`, is_active: 'on', ...fields }))
    form.set(name, value);
  // An empty checkbox sends nothing.
  if (fields.is_active === '') form.delete('is_active');

  return readHospitalForm(form);
}

function submit(id: number | null, fields: Fields, answers?: Answers, mode?: Mode) {
  const typed = read(fields);
  if ('problem' in typed) throw new Error(typed.problem);

  return actingAs(
    db,
    admin,
    mode,
    NOW,
  )((tx, acting) => submitHospital(tx, acting, id, asHospitalForm(typed), answers));
}

const add = async (fields: Fields) => accepted(await submit(null, fields));
const stampIn = (result: Submitted) => ('stamp' in result ? result.stamp : '');
const startOf = async ({ id }: { id: number }) =>
  (await getShift(db, id)).starts_at.toISOString().slice(0, 16);

const book = (hospital: { id: number }, start: string, doctor?: Person) =>
  insertShift(db, {
    hospital_id: hospital.id,
    starts_at: new Date(`${start}Z`),
    doctor_id: doctor?.id ?? null,
  });

test("a hospital added by address has Denver's zone from the start, so its coordinates move nothing", async () => {
  const hospital = await add({ address: DENVER });
  expect(hospital).toMatchObject({ time_zone: 'America/Denver', state: 'CO', latitude: null });

  const shift = await book(hospital, '2031-03-04T15:00', await insertDoctor(db));

  expect(await submit(hospital.id, { address: DENVER, coordinates: '39.7392, -104.9903' })).toMatchObject({
    time_zone: 'America/Denver',
    latitude: 39.7392,
  });
  expect(await startOf(shift)).toBe('2031-03-04T15:00');
});

test('an approximate position gives distances, and never makes a punch off site', async () => {
  const shift = await book(
    await add({ name: 'Beacon', address: '1 Beacon St, Boston, MA 02108' }),
    '2031-03-04T15:00',
  );
  const doctor = await insertDoctor(db, { home_latitude: 42.5, home_longitude: -71.07 });

  const milesWithin = async (within: string) => {
    const filters = parseFilters(new URLSearchParams({ within }));

    return (await listOffers(db, { doctor, filters, now: NOW })).offers.map(({ miles }) => miles);
  };

  expect([await milesWithin('25'), await milesWithin('5')]).toEqual([[10], []]);
  expect(await listTowns(db)).toContainEqual({ name: 'Boston, MA', latitude: 42.3576, longitude: -71.0684 });

  const fence = (await loadFences(db, [shift.id])).get(shift.id);
  expect(judgePosition({ latitude: 42.5, longitude: -71.07, accuracy: 5 }, fence)).toMatchObject({
    verdict: 'uncertain',
    distance_metres: null,
  });
});

test('a doubt can be overruled, for those values alone, and is then not raised again', async () => {
  const fields = { address: 'Denver, CO 27511' };
  const insistsOn = stampIn(await submit(null, fields));

  expect(outcomeOf(await submit(null, { address: 'Denver, CO 27601' }, { insistsOn }))).toBe('doubted');

  const { id } = accepted(await submit(null, fields, { insistsOn }));
  expect(await submit(id, { ...fields, name: 'Birch' })).toMatchObject({ name: 'Birch', state: 'CO' });
});

test('an unknown ZIP code stops nobody, and is remarked on', async () => {
  const hospital = await add({ address: '1 Elm St, Tucson, AZ 85000' });

  expect(hospital).toMatchObject({ state: 'AZ', time_zone: 'America/Phoenix', zip_latitude: null });
  expect(await listRemarks(hospital, 'America/New_York')).toEqual([
    'Locum does not know the ZIP code 85000, so it goes by the state in the address.',
  ]);
});

test('a corrected state lasts until the address changes, and a form without the new fields leaves them', async () => {
  const { id } = await add({
    address: CARY,
    state: ' south carolina',
    needs_dea: 'on',
  });
  await db.updateTable('hospitals').set({ phone: '+19195550142' }).where('id', '=', id).execute();

  expect(await submit(id, { address: CARY, latitude: '35.79', longitude: '-78.78' })).toMatchObject({
    state: 'SC',
    phone: '+19195550142',
    needs_dea: true,
    latitude: 35.79,
  });
  expect(await submit(id, { address: CARY, state: '' })).toMatchObject({ state: 'NC', needs_dea: false });
  expect(await submit(id, { address: DENVER, state: 'NC' })).toMatchObject({ state: 'CO' });
});

test.each<[Fields, string]>([
  [{ coordinates: '39.7' }, 'cannot be read'],
  [{ latitude: '39.7' }, 'Give both'],
  [{ state: 'Ontario' }, 'not a state'],
])('%j is refused', (fields, words) => {
  expect(read(fields)).toEqual({ problem: expect.stringContaining(words) });
});

describe('a new zone', () => {
  async function moveToDenver(id: number, keep: 'local times' | 'instants', mode?: Mode) {
    const stamp = stampIn(await submit(id, { address: DENVER }, {}, mode));

    return submit(id, { address: DENVER }, { zone: { stamp, keep } }, mode);
  }

  test('is not saved until the admin has seen the shifts as they now are', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db, { name: 'Ann Reyes' })];
    await book(hospital, '2031-02-04T13:00', ann);
    const shift = await book(hospital, '2031-03-04T13:00', ann);

    const stamp = stampIn(await submit(hospital.id, { address: DENVER }));
    await book(hospital, '2031-03-05T13:00');

    expect(
      await submit(hospital.id, { address: DENVER }, { zone: { stamp, keep: 'instants' } }),
    ).toMatchObject({
      message: 'This changes the hospital from New York time to Denver time, and it has 2 coming shifts.',
      doctors: [
        { name: 'Ann Reyes', shifts: 1 },
        { name: 'No doctor yet', shifts: 1 },
      ],
      example: { from: '8 am', to: '6 am' },
    });
    expect(await findHospital(db, hospital.id)).toEqual(hospital);

    expect(await moveToDenver(hospital.id, 'local times', 'mirror')).toMatchObject({ canMove: false });
    expect(await moveToDenver(hospital.id, 'instants', 'mirror')).toMatchObject({
      time_zone: 'America/Denver',
    });
    expect(await startOf(shift)).toBe('2031-03-04T13:00');
  });

  test('keeps local times there and back, for shifts that follow each other too', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db)];
    const starts = ['2031-02-04T13:00', '2031-03-04T13:00', '2031-03-04T21:00'];
    const shifts = await Promise.all(starts.map((start) => book(hospital, start, ann)));

    accepted(await moveToDenver(hospital.id, 'local times'));
    expect(await Promise.all(shifts.map(startOf))).toEqual([
      starts[0],
      '2031-03-04T15:00',
      '2031-03-04T23:00',
    ]);

    const stamp = stampIn(await submit(hospital.id, { address: CARY }));
    accepted(await submit(hospital.id, { address: CARY }, { zone: { stamp, keep: 'local times' } }));
    expect(await Promise.all(shifts.map(startOf))).toEqual(starts);
  });

  test('moves all or nothing, and names what is in the way', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db, { name: 'Ann Reyes' })];
    await book(hospital, '2031-03-04T13:00', ann);
    await book(await add({ name: 'Cedar', address: CARY }), '2031-03-04T22:00', ann);
    await book(hospital, '2031-03-06T13:00', ann);
    const audits = await auditsOf(db, 'shifts');

    expect(await moveToDenver(hospital.id, 'local times')).toMatchObject({
      refused: 'blocked',
      obstacles: [
        { when: 'Tue, Mar 4, 8 am to 4 pm', reason: expect.stringMatching(/Ann Reyes's shift.*Cedar/) },
      ],
    });
    expect(await findHospital(db, hospital.id)).toEqual(hospital);
    expect(await auditsOf(db, 'shifts')).toEqual(audits);
  });

  test('says that keeping local times would end requests, and asks again if one is made meanwhile', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db)];
    const shift = await book(hospital, '2031-03-04T13:00');
    await book(hospital, '2031-03-05T13:00');

    const stamp = stampIn(await submit(hospital.id, { address: DENVER }));
    await db
      .insertInto('requests')
      .values({ kind: 'bid', doctor_id: ann.id, shift_id: shift.id, terms: termsOf(shift) })
      .execute();

    expect(
      await submit(hospital.id, { address: DENVER }, { zone: { stamp, keep: 'local times' } }),
    ).toMatchObject({ refused: 'zone_changes', withRequests: 1 });
    expect(await startOf(shift)).toBe('2031-03-04T13:00');
  });

  test('asks nothing if the clocks agree', async () => {
    const hospital = await add({ address: CARY });
    await book(hospital, '2031-03-04T13:00');

    expect(outcomeOf(await submit(hospital.id, { address: CARY, zone: 'America/Detroit' }))).toBe('done');
  });
});

describe('closing', () => {
  const CLOSED = { address: CARY, is_active: '' };

  async function close(id: number, shifts: 'cancel' | 'keep', fields: Fields = CLOSED, mode?: Mode) {
    const stamp = stampIn(await submit(id, fields, {}, mode));

    return submit(id, fields, { closing: { stamp, shifts } }, mode);
  }

  const areCancelled = (shifts: { id: number }[]) =>
    Promise.all(shifts.map(async ({ id }) => (await getShift(db, id)).cancelled_at !== null));

  test('asks about the shifts as they now are, and cancels those that have not begun', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db, { name: 'Ann Reyes' })];
    const shifts = [
      await book(hospital, '2031-03-01T11:00', ann),
      await book(hospital, '2031-03-04T13:00', ann),
    ];

    const stamp = stampIn(await submit(hospital.id, CLOSED));
    shifts.push(await book(hospital, '2031-03-05T13:00'));

    expect(await submit(hospital.id, CLOSED, { closing: { stamp, shifts: 'cancel' } })).toMatchObject({
      message: 'This closes the hospital, and it has 2 coming shifts.',
      doctors: [
        { name: 'Ann Reyes', shifts: 1 },
        { name: 'No doctor yet', shifts: 1 },
      ],
    });
    expect(await close(hospital.id, 'cancel', CLOSED, 'mirror')).toMatchObject({ canCancel: false });
    expect(await findHospital(db, hospital.id)).toEqual(hospital);

    // Cancelled shifts leave a new zone nothing to ask about.
    expect(await close(hospital.id, 'cancel', { ...CLOSED, address: DENVER })).toMatchObject({
      is_active: false,
    });
    expect(await areCancelled(shifts)).toEqual([false, true, true]);
  });

  test('cancels all or nothing, can keep the shifts, and then asks no more', async () => {
    const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db)];
    const [first, busy] = [
      await book(hospital, '2031-03-04T13:00'),
      await book(hospital, '2031-03-05T13:00'),
    ];
    await db.insertInto('takes').values({ shift_id: busy.id, doctor_id: ann.id, check_at: NOW }).execute();

    expect(await close(hospital.id, 'cancel')).toMatchObject({
      message: 'Nothing was saved, because 1 shift cannot be cancelled.',
      obstacles: [{ when: 'Wed, Mar 5, 8 am to 4 pm' }],
    });
    expect(await findHospital(db, hospital.id)).toEqual(hospital);

    expect(await close(hospital.id, 'keep')).toMatchObject({ is_active: false });
    expect(await areCancelled([first, busy])).toEqual([false, false]);
    expect(outcomeOf(await submit(hospital.id, CLOSED))).toBe('done');
  });
});

test.each<[Fields, string]>([
  [{ state: 'VA' }, 'With the hospital in Virginia, no credential covers 1 booked shift.'],
  [{ needs_dea: 'on' }, 'With a DEA registration required, no credential covers 1 booked shift.'],
])('%j asks first about the bookings that it would uncover', async (change, message) => {
  const [hospital, ann] = [await add({ address: CARY }), await insertDoctor(db, { name: 'Ann Reyes' })];
  const license = { state: 'NC', number: '7', valid_from: '2031-01-01', valid_through: '2031-03-31' };
  await db
    .insertInto('credentials')
    .values({ ...license, kind: 'license', doctor_id: ann.id })
    .execute();
  await book(hospital, '2031-03-04T13:00', ann);
  await book(hospital, '2031-04-04T13:00', ann);

  const fields = { address: CARY, ...change };
  const question = await submit(hospital.id, fields);

  expect(question).toMatchObject({ message, doctors: [{ name: 'Ann Reyes', shifts: 1 }] });
  expect(await findHospital(db, hospital.id)).toEqual(hospital);

  accepted(await submit(hospital.id, fields, { acceptsUncovered: stampIn(question) }));
  expect(await listUncoveredAt(db, NOW, hospital.id)).toHaveLength(2);
});

test("a name that searches cannot tell from another hospital's is questioned, once", async () => {
  await add({ name: 'St. Mary’s Clínica', address: CARY });
  const other = await add({ name: 'St. Mary’s Clínica East' });

  const fields = { name: "clinica  ST MARY'S" };
  const question = await submit(null, fields);

  expect(question).toMatchObject({
    message: `There is already a hospital called St. Mary’s Clínica, at ${CARY}. Is this a different one?`,
  });
  expect(outcomeOf(await submit(other.id, fields))).toBe('namesake');

  const { id } = accepted(await submit(null, fields, { acceptsNamesake: stampIn(question) }));
  expect(outcomeOf(await submit(id, { name: 'Clinica St Marys' }))).toBe('done');
});

test('a new address is news to each booked doctor, and a retyped one is not', async () => {
  const hospital = await add({ address: CARY });
  const ann = await insertDoctor(db, { email: 'ann@example.com' });
  const ben = await insertDoctor(db, { email: 'ben@example.com' });
  await book(hospital, '2031-03-04T13:00', ann);
  await book(hospital, '2031-03-05T13:00', ann);
  await book(hospital, '2031-02-05T13:00', ben);
  await db.updateTable('rollouts').set({ stage: 'everyone' }).where('feature', '=', 'emails').execute();

  accepted(await submit(hospital.id, { address: '12 alder st.,  Cary, NC 27511' }));
  accepted(await submit(hospital.id, { address: '9 Oak St, Cary, NC 27511' }));

  const notices = db.selectFrom('outbox').select('person_id').where('kind', '=', 'hospital-moved');
  expect(await notices.where('channel', '=', 'mail').execute()).toEqual([{ person_id: ann.id }]);
});

test('an upgrade gives states, the tidying positions, and neither a zone', async () => {
  const written = {
    '27511 Alder St, Denver, co 80202-1234, USA': 'CO',
    '1 Elm St\r\nCharleston, West Virginia': 'WV',
    '1 K St, Washington, D.C. 20001': 'DC',
    '1 Elm St Austin TX': 'TX',
    '4 Oak Ct 80202': '',
    '1 Main St, Port Washington': '',
    '1200 K St NW, Washington 20005': '',
    '1 Pine St, Spokane, Washington': 'WA',
    '1 Elm St Austin, TX': 'TX',
    '40 Elm La.': '',
  };
  const hospitals = await Promise.all(
    Object.keys(written).map((address) => insertHospital(db, { name: 'Old', address })),
  );
  const reload = () => Promise.all(hospitals.map(async ({ id }) => (await findHospital(db, id))!));

  await sql.raw(hospitalStates).execute(db);
  expect((await reload()).map(({ state }) => state)).toEqual(Object.values(written));

  await completeLocations(db);
  const court = (await reload())[4]!;

  expect(court).toMatchObject({ state: 'CO', zip_latitude: 39.7491, time_zone: null });
  expect(await listRemarks(court, 'America/New_York')).toEqual([
    expect.stringContaining('Its address is on Denver time, but its shifts are shown in New York time.'),
  ]);
});
