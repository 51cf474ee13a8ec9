import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { applyImport } from '@/lib/imports/apply-import';
import { writeTemplate } from '@/lib/imports/template';
import type { Person } from '@/lib/people/person';
import { after, DAY } from '@/lib/time/spans';
import { createDatabase } from '@/tests/support/database';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { insertCredential } from '@/tests/support/licenses';
import { insertAdmin, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

const DENVER = '900 Pine Ave, Denver, CO 80202';
const CARY = '12 Alder St, Cary, NC 27511';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let office: ReturnType<typeof importingAs>;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
  office = importingAs(db, admin);
});
afterAll(() => drop());

const bring = (...lines: string[]) => office.bring('hospitals', lines);
const preview = async (...lines: string[]) => (await office.preview('hospitals', lines)).rows;
const outcomes = (rows: { outcome: string }[]) => rows.map(({ outcome }) => outcome);
const named = (name: string) =>
  db.selectFrom('hospitals').selectAll().where('name', '=', name).orderBy('id').execute();

test('an address that is far too long is not worked on', async () => {
  const [row] = await preview('Name,Address', `Long Road Vets,${'9 Elm '.repeat(5000)}`);

  expect(problemsOf(row!)).toEqual(['Column B (Address): It can be at most 300 characters long.']);
  expect(row?.details.join().length).toBeLessThan(400);
});

test('the template makes its hospitals and regions as one act, and nothing the second time', async () => {
  let file = '';
  for await (const lines of await writeTemplate(office.importer(), 'hospitals')) file += lines;

  const first = await bring(file);
  expect(first.additions.regions).toEqual(['East', 'West']);
  expect(first.rows[1]).toMatchObject({
    outcome: 'new',
    words: 'Piñon Creek Emergency Vets, in Denver, Colorado, on Denver time',
    details: [
      '48 Creek Rd, Denver, CO 80202',
      'Region: West',
      'Requires a DEA registration: yes',
      'Description: "Open all night"',
      '(303) 555-0152',
    ],
  });
  expect(first.rows.flatMap(({ warnings }) => warnings)).toEqual([]);

  const west = await db
    .selectFrom('regions')
    .select('id')
    .where('name', '=', 'West')
    .executeTakeFirstOrThrow();
  expect(await named('Piñon Creek Emergency Vets')).toMatchObject([
    {
      state: 'CO',
      time_zone: 'America/Denver',
      is_zone_chosen: false,
      phone: '+13035550152',
      region_id: west.id,
    },
  ]);

  const audits = [...(await auditsOf(db, 'hospitals')), ...(await auditsOf(db, 'regions'))];
  expect(audits.map(({ event, actor_id }) => [event, actor_id])).toEqual(
    Array(5).fill(['created', admin.id]),
  );
  expect(new Set(audits.map(({ request_id }) => request_id)).size).toBe(1);

  expect((await bring(file)).counts).toEqual({ new: 0, changed: 0, unchanged: 3, wrong: 0 });
  expect(await auditsOf(db, 'hospitals')).toHaveLength(3);
});

describe('cells', () => {
  test.each([
    ['14 Elm St,,Princeton,nj,8540', '14 Elm St, Princeton, NJ 08540'],
    ['14 Elm St,Suite 2,Princeton,New Jersey,85401234', '14 Elm St, Suite 2, Princeton, NJ 08540-1234'],
    ['"14 Elm St, Suite 2",,Princeton,NJ,08540', '14 Elm St, Suite 2, Princeton, NJ 08540'],
    ['"14 Elm St, Princeton, NJ 08540",,Princeton,NJ,8540', '14 Elm St, Princeton, NJ 08540'],
    ['"14 Elm St\nPrinceton, NJ",,,,8540', '14 Elm St, Princeton, NJ 08540'],
    ['14 Elm St Princeton NJ 08540,,,NJ,', '14 Elm St Princeton NJ 08540'],
    ['9 Denver Rd,,Denver,CO,', '9 Denver Rd, Denver, CO'],
    ['"PO Box 12345",,"Denver, CO",,80202', 'PO Box 12345, Denver, CO 80202'],
  ])('%j is the address %s', async (cells, address) => {
    const [row] = await preview('Clinic,Street,Address 2,City,State,ZIP', `Elm,${cells}`);

    expect([row?.outcome, row?.details[0]]).toEqual(['new', address]);
  });

  test.each([
    ['ZIP', '12', '"12" is not a ZIP code. Give its five digits, like 08540.'],
    ['ZIP', '80203', 'It says "80203", but the address says "80202".'],
    ['State', 'Utah', 'It says Utah, but the address says Colorado.'],
    [
      'Phone',
      '555-0100',
      '"555-0100" is not a phone number. Give it with its area code, like (919) 555-0142.',
    ],
    ['Time zone', 'Mars', '"Mars" is not a time zone. Write it like Eastern or America/New_York.'],
    ['Latitude', '39.7', 'Give both the latitude and the longitude, or neither.'],
    ['Needs DEA', 'maybe', '"maybe" is not yes or no.'],
    ['Appointment length', '300', '"300" is not from 5 to 240 minutes.'],
    ['Contact', 'x'.repeat(101), 'It can be at most 100 characters long.'],
  ])('%s refuses %s', async (heading, cell, sentence) => {
    const [row] = await preview(`Name,Address,${heading}`, `Fir,"${DENVER}",${cell}`);

    expect(row?.problems.map((problem) => problem.sentence)).toEqual([sentence]);
  });

  test('what the form would doubt, and a missing zone, are warnings', async () => {
    const rows = await preview(
      'Name,Address,Lat,Lng',
      `Gum,"${DENVER}",39.75,104.99`,
      'Hazel,"1 Elm St, Cary, NC 80202",,',
      'Ironwood,,,',
    );

    expect(rows.map(({ warnings }) => warnings)).toEqual([
      ['The coordinates are outside the United States. Did you mean 39.75, -104.99?'],
      ['The ZIP code 80202 is that of Denver, CO, but the address says North Carolina.'],
      [
        expect.stringMatching(/^No time zone follows .* the company's clock/),
        'It has no state, so a license from any state will count there.',
      ],
    ]);
  });

  test('a zone is chosen only where the address does not give it, so Phoenix keeps its own Mountain time', async () => {
    const file = [
      'Name,Address,Time zone',
      'Jojoba,"55 Palm Rd, Phoenix, AZ 85004",Mountain',
      `Kapok,"${CARY}",CST`,
    ];

    expect((await bring(...file)).rows[1]?.warnings).toEqual([
      'The row says Chicago time, but the address is on New York time.',
    ]);
    expect(await named('Jojoba')).toMatchObject([{ time_zone: 'America/Phoenix', is_zone_chosen: false }]);
    expect(await named('Kapok')).toMatchObject([{ time_zone: 'America/Chicago', is_zone_chosen: true }]);
    expect(outcomes(await preview(...file))).toEqual(['unchanged', 'unchanged']);
  });

  test('a row that is left out adds no region', async () => {
    const file = ['Name,Region,Phone', 'Larch,Lakes,12', 'Magnolia,Gulf,'];
    const { additions } = await office.bring('hospitals', file, { leavesOutWrong: true });

    expect(additions.regions).toEqual(['Gulf']);
    expect(await db.selectFrom('regions').select('id').where('name', '=', 'Lakes').execute()).toEqual([]);
  });
});

describe('a hospital on file', () => {
  test('keeps all that a row leaves empty, says less exactly or spells otherwise', async () => {
    await bring(
      'Name,Address,Phone,Parking,Description,DEA',
      `St. Olaf's Vets,"${DENVER}",303-555-0101,Out back,Busy,yes`,
    );
    const [before] = await named("St. Olaf's Vets");

    for (const address of ['', '"Denver, Colorado"', '80202', '"900 PINE AVENUE, Denver CO 80202-1234, USA"'])
      expect(
        outcomes(await preview('Name,Address,Phone,Parking,DEA', `st olafs vets,${address},,,`)),
      ).toEqual(['unchanged']);

    const { rows } = await bring('Name,Phone,Species', 'ST OLAFS VETS,3035550102,Cats');
    expect(rows[0]?.changes).toEqual([
      'Phone: (303) 555-0102, was (303) 555-0101',
      'Species: "Cats", was none',
    ]);
    expect(await named("St. Olaf's Vets")).toEqual([{ ...before, phone: '+13035550102', species: 'Cats' }]);
  });

  test('gets no zone from a new phone number', async () => {
    await insertHospital(db, { name: 'Nutmeg', address: DENVER });
    await bring('Name,Phone', 'Nutmeg,3035550103');

    expect(await named('Nutmeg')).toMatchObject([{ time_zone: null, phone: '+13035550103' }]);
  });

  test('is not moved by a namesake in another town, which is a branch once both are listed', async () => {
    await bring('Name,Address', `Oleander,"${DENVER}"`);

    expect((await preview('Name,Address', `Oleander,"${CARY}"`)).flatMap(problemsOf)).toEqual([
      expect.stringContaining(`Column B (Address): Oleander is at ${DENVER}. If it has moved`),
    ]);

    const both = ['Name,Address', `Oleander,"${CARY}"`, `Oleander,"${DENVER}"`];
    expect((await bring(...both)).rows).toMatchObject([
      {
        outcome: 'new',
        warnings: [`Locum already has Oleander, at ${DENVER}. This row adds another hospital.`],
      },
      { outcome: 'unchanged' },
    ]);
    expect(outcomes(await preview(...both))).toEqual(['unchanged', 'unchanged']);

    await bring('Name,State,Species', 'Oleander,NC,Birds');
    expect(await named('Oleander')).toMatchObject([
      { state: 'CO', species: '' },
      { state: 'NC', species: 'Birds' },
    ]);
    expect((await preview('Name,Species', 'Oleander,Fish')).flatMap(problemsOf)).toEqual([
      'Column A (Name): "Oleander" is the name of several hospitals. Give its full address.',
    ]);
  });

  test('that is closed stays closed, and gives way to a namesake elsewhere', async () => {
    await insertHospital(db, { name: 'Poplar', address: DENVER, is_active: false });

    expect(await preview('Name,Address', `Poplar,"${DENVER}"`, `Poplar,"${CARY}"`)).toMatchObject([
      { outcome: 'unchanged', warnings: ['It is closed, and stays closed.'] },
      {
        outcome: 'new',
        warnings: expect.arrayContaining([expect.stringContaining('the closed hospital Poplar')]),
      },
    ]);
  });

  test('is pointed out to a row that nearly has its name, or has its address', async () => {
    await insertHospital(db, { name: 'Quince Animal Hospital', address: '5 Bay St, Reno, NV 89501' });
    const rows = await preview(
      'Name,Address',
      'Quince Animal Hosptial,',
      'Quince Vet Clinic,',
      'Bayside,"5 Bay Street, Reno, NV"',
      'Spruce Animal Hospital,',
    );

    expect(rows.map(({ warnings }) => warnings.some((text) => text.includes('another hospital')))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('that somebody edits after the preview is not written over', async () => {
    const { id } = await insertHospital(db, { name: 'Redbud', species: 'Dogs' });
    const file = ['Name,Species', 'Redbud,Cats'];
    const { stamp } = await office.preview('hospitals', file);

    await db.updateTable('hospitals').set({ species: 'Horses' }).where('id', '=', id).execute();

    expect(outcomeOf(await applyImport(office.importer(), office.order('hospitals', file), { stamp }))).toBe(
      'stale',
    );
  });
});

test('a repeated row adds nothing, and rows that disagree are both wrong', async () => {
  const file = ['Name,Address,Species', `Sumac,"${CARY}",Cats`, 'SUMAC,,', 'Tupelo,,Cats', 'Tupelo,,Dogs'];
  const { rows } = await office.bring('hospitals', file, { leavesOutWrong: true });

  expect(outcomes(rows)).toEqual(['new', 'unchanged', 'wrong', 'wrong']);
  expect(rows[1]?.warnings).toEqual(['It repeats row 2, and adds nothing.']);
  expect(problemsOf(rows[2]!)).toEqual([
    'Column A (Name): Row 5 is about the same hospital, and says something else. Make them one row.',
  ]);
  expect(outcomes(await preview(...file))).toEqual(['unchanged', 'unchanged', 'wrong', 'wrong']);
});

describe('a hospital with a booked shift', () => {
  beforeAll(async () => {
    await bring('Name,Address', 'Umbrella Pine,"3 Oak St, Boulder, CO 80302"');
    const [hospital] = await named('Umbrella Pine');
    const doctor = await insertDoctor(db, { email: 'robin@example.com' });

    await insertCredential(db, doctor, { state: 'CO' });
    await insertShift(db, {
      hospital_id: hospital?.id,
      doctor_id: doctor.id,
      starts_at: after(new Date(), 9 * DAY),
    });
  });

  test.each([
    [
      'Time zone',
      'Pacific',
      'This changes the hospital from Denver time to Los Angeles time, and it has 1 coming shift.',
    ],
    ['DEA required', 'yes', 'With a DEA registration required, no credential covers 1 booked shift.'],
    ['Status', 'Closed', 'This closes the hospital, and it has 1 coming shift.'],
  ])('sends a new %s to its page', async (heading, cell, question) => {
    const before = await named('Umbrella Pine');
    const file = [`Name,Region,${heading}`, `Umbrella Pine,Rockies,${cell}`, `Vine ${cell},,`];
    const { rows, additions } = await office.bring('hospitals', file, { leavesOutWrong: true });

    expect(problemsOf(rows[0]!)).toEqual([
      `${question} Make this change on the hospital's page, which asks what to do about that.`,
    ]);
    expect(additions.regions).toEqual([]);
    expect(await named('Umbrella Pine')).toEqual(before);
  });

  test('moves within its town, and its doctor is told', async () => {
    const file = ['Name,Address', 'Umbrella Pine,"70 Ash Rd, Boulder, CO 80301"'];
    expect((await preview(...file))[0]?.warnings[1]).toMatch(/^No notice would reach 1 doctor booked there/);

    await db.updateTable('rollouts').set({ stage: 'everyone' }).execute();
    const { rows } = await bring(...file);

    expect(rows[0]).toMatchObject({
      changes: ['Address: 70 Ash Rd, Boulder, CO 80301, was 3 Oak St, Boulder, CO 80302'],
      warnings: [
        expect.stringMatching(/^This moves the hospital/),
        '1 doctor booked there will be told of the new address.',
      ],
    });
    expect(await db.selectFrom('outbox').select('kind').distinct().execute()).toEqual([
      { kind: 'hospital-moved' },
    ]);
  });
});

test('a row that could be either of two new branches is wrong alone, so a second import adds nothing', async () => {
  const file = ['Name,Address,Contact', 'Twin Vets,,Kim', `Twin Vets,"${CARY}",`, `Twin Vets,"${DENVER}",`];
  const bringTheRest = () => office.bring('hospitals', file, { leavesOutWrong: true });

  const { rows } = await bringTheRest();

  expect(outcomes(rows)).toEqual(['wrong', 'new', 'new']);
  expect(problemsOf(rows[0]!)).toEqual([expect.stringContaining('Give its full address.')]);
  expect(outcomes((await bringTheRest()).rows)).toEqual(['wrong', 'unchanged', 'unchanged']);
});

test("a road's number is not a ZIP code, and N/A is not an address", async () => {
  await bring(
    'Name,Address,City,State,ZIP',
    'Rural Vets,45 County Road 10200,Cary,NC,27511',
    'Mobile Vets,N/A,N/A,-,N/A',
  );

  expect(await named('Rural Vets')).toMatchObject([
    { address: '45 County Road 10200, Cary, NC 27511', state: 'NC' },
  ]);
  expect(await named('Mobile Vets')).toMatchObject([{ address: '' }]);
});

test("a road's number does not stand in for a missing ZIP code", async () => {
  await bring('Name,Address,City,State', 'Ranch Vets,7 County Road 10001,Denver,CO');

  expect(await named('Ranch Vets')).toMatchObject([{ state: 'CO', time_zone: 'America/Denver' }]);
});
