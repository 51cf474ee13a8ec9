import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { writeTemplate } from '@/lib/imports/template';
import { getPerson } from '@/lib/people/person';
import { auditsOf, insertDoctor, insertHospital, insertNamed } from '@/tests/support/records';
import { shareCompany } from './company';

const { company, office, preview, bring, bringTheRest, judge, named } = shareCompany();

test('the template makes two doctors, as one audited act, and adds nothing the second time', async () => {
  let file = '';
  for await (const lines of await writeTemplate(office().importer(), 'people')) file += lines;

  const { rows, additions } = await bring(file);

  expect(additions).toEqual({ regions: ['East', 'West'], positions: ['General Practice', 'Emergency'] });
  expect(rows[0]).toMatchObject({
    outcome: 'new',
    words: 'Inés Calloway, doctor',
    details: [
      'ines@example.com',
      '(303) 555-0171',
      'Employee ID 00701',
      'Regions: East, West',
      'Positions: General Practice, Emergency',
    ],
    warnings: [],
  });
  expect(await named("Theo D'Arcy")).toMatchObject([
    {
      email: 'theo@example.com',
      phone: '+19195550172',
      employee_code: '00702',
      last_name: "D'Arcy",
      is_active: true,
      is_doctor: true,
      is_admin: false,
      region_ids: [1],
      position_ids: [1],
    },
  ]);

  const audits = (await auditsOf(company.db, 'people')).slice(1);
  expect(new Set(audits.map(({ actor_name }) => actor_name))).toEqual(new Set(['Olive Marsh']));
  expect(new Set(audits.map(({ request_id }) => request_id)).size).toBe(1);

  expect((await bring(file)).counts).toMatchObject({ new: 0, changed: 0, unchanged: 2 });
  expect((await auditsOf(company.db, 'people')).slice(1)).toEqual(audits);
});

test("When I Work's export needs no mapping, and its wage and id are kept nowhere", async () => {
  const { db } = company;
  const { columns } = await bring(
    'First Name,Last Name,Email,Phone Number,Employee ID,Schedules,Positions,Tags,Base Hourly Rate,Max Hours,Notes,WIW User ID (DO NOT MODIFY)',
    'Wanda,de la Cruz,wanda@example.com,3035550101,W1,West,Emergency,Nights,7319.64,40,Likes cats,48151623',
  );

  expect(columns.filter(({ use }) => use !== 'read').map(({ name, use }) => [name, use])).toEqual([
    ['Tags', 'ignored'],
    ['Base Hourly Rate', 'wages'],
    ['Max Hours', 'ignored'],
    ['Notes', 'ignored'],
  ]);
  expect(await named('Wanda de la Cruz')).toMatchObject([{ wiw_id: null, last_name: 'de la Cruz' }]);

  const holding = async (text: string) => {
    const found = await sql<{ tablename: string }>`
      select tablename from pg_tables where schemaname = 'public'
      and strpos(query_to_xml(format('select * from public.%I', tablename), true, false, '')::text, ${text}) > 0
      order by 1`.execute(db);

    return found.rows.map(({ tablename }) => tablename);
  };

  expect(await holding('wanda@example.com')).toEqual(['audits', 'people']);
  expect(await holding('7319.64')).toEqual([]);
});

test('a full name loses its title, and a comma shows the last name', async () => {
  await bring('Doctor', '"Dr. Ann Reyes, DVM"', '"van der Berg, Piet"');

  expect(await named('Ann Reyes')).toMatchObject([{ last_name: '' }]);
  expect(await named('Piet van der Berg')).toMatchObject([{ last_name: 'van der Berg' }]);
  expect(await judge('Name', 'ANN REYES', 'Piet van der Berg', '12345', 'x'.repeat(101))).toEqual([
    'unchanged',
    'unchanged',
    'Column A (Name): "12345" is not a name.',
    'Column A (Name): A name can be at most 100 characters long.',
  ]);
});

test('lists are parted in any usual way, and a known name with a comma stays whole', async () => {
  for (const name of ['Raleigh, NC', 'North', 'Northeast']) await insertNamed(company.db, 'regions', name);

  const { rows, additions } = await preview(
    'Name,Regions',
    'Lia One,"raleigh, nc, West; east"',
    'Lia Two,"West\nEast\nwest,"',
    'Lia Three,"North, East"',
  );

  expect(rows.map(({ details }) => details)).toEqual([
    ['Regions: Raleigh, NC, West, East'],
    ['Regions: West, East'],
    ['Regions: North, East'],
  ]);
  expect(additions.regions).toEqual([]);
});

test('only the rows that are saved add regions and positions', async () => {
  const { additions } = await bringTheRest(
    'Name,Email,Regions,Positions',
    'Max Good,max@example.com,Gulf,Dentistry',
    'Mia Bad,mia at example.com,Plains,Dentistry',
  );

  expect(additions).toEqual({ regions: ['Gulf'], positions: ['Dentistry'] });
  expect(await company.db.selectFrom('regions').select('id').where('name', '=', 'Plains').execute()).toEqual(
    [],
  );
});

test('an empty cell erases nothing, and a filled list says what is lost', async () => {
  const headings = 'First name,Last name,Email,Phone,Employee ID,Regions,Positions,Active,Exempt,Circle';
  await bring(headings, 'Eva,Lund,eva@example.com,919-555-0102,E1,"East, West",Emergency,yes,yes,Beta');

  expect(await judge(headings, 'Eva,,eva@example.com,n/a,-,,,,,')).toEqual(['unchanged']);
  expect(await judge('Email,Regions', 'EVA@example.com,"West, East"')).toEqual(['unchanged']);

  const { rows } = await bring('Email,Regions,Exempt,Circle', 'eva@example.com,West,non-exempt,none');

  expect(rows[0]?.changes).toEqual([
    'Regions: West, was East, West. They lose East',
    'Exempt from overtime: no, was yes',
    'Early access: none, was beta',
  ]);
  expect(await named('Eva Lund')).toMatchObject([
    { phone: '+19195550102', employee_code: 'E1', region_ids: [2], is_overtime_exempt: false, circle: null },
  ]);
});

test('digits that a spreadsheet took for an amount are restored, unless some are lost', async () => {
  const { rows } = await preview('Name,Phone,Employee ID', 'Num One,3.035550144E+09,77.0');

  expect(rows[0]?.details).toEqual(['(303) 555-0144', 'Employee ID 77']);
  expect(
    await judge('Name,Phone,Employee ID', 'Num Two,3.04E+09,', 'Num Six,,1.23457E+11', 'Num Ten,555-0144,'),
  ).toEqual([
    expect.stringContaining('"3.04E+09" has lost digits'),
    expect.stringContaining('"1.23457E+11" has lost digits'),
    expect.stringContaining('Give it with its area code'),
  ]);
});

test('a new person is a doctor unless the row says otherwise, and never an admin', async () => {
  const alder = await insertHospital(company.db, { name: 'Alder Vets, Inc.' });

  const { rows } = await bring(
    'Name,Email,Role,Positions,Manages',
    'Rob Plain,,,,',
    'Rob Office,rob.o@example.com,Admin,,',
    'Rob Manager,rob.m@example.com,,,"alder vets, inc"',
    'Rob Both,rob.b@example.com,,Emergency,Alder Vets Inc',
  );

  expect(rows.map(({ words }) => words)).toEqual([
    'Rob Plain, doctor',
    'Rob Office, not a doctor',
    'Rob Manager, hospital manager',
    'Rob Both, doctor and hospital manager',
  ]);
  expect(rows[0]?.warnings).toEqual([
    'With no e-mail address, they cannot sign in.',
    'They have no region, so they cannot take a shift that is in one.',
    'They have no position, so they cannot take a shift that needs one.',
  ]);
  expect(rows[1]?.warnings).toEqual(['An import makes nobody an admin. You can do that on their page.']);
  expect(await named('Rob Office')).toMatchObject([{ is_admin: false, is_doctor: false }]);
  expect(await named('Rob Manager')).toMatchObject([{ managed_hospital_ids: [alder.id] }]);
  expect(await judge('Name,Manages', 'Rob Typo,Aldr Vets Inc')).toEqual([
    'Column B (Manages): "Aldr Vets Inc" is not a hospital that Locum knows. Did you mean "Alder Vets, Inc."?',
  ]);
});

test('the values say what a column called Doctor or Role holds', async () => {
  const { rows } = await preview('Name,Doctor,Role', 'Val Yes,Y,Emergency', 'Val Not,no,');

  expect(rows.map(({ words, details }) => [words, ...details])).toEqual([
    ['Val Yes, doctor', 'Positions: Emergency'],
    ['Val Not, not a doctor'],
  ]);
});

test('an admin keeps their standing, and becomes a doctor only if the row says so', async () => {
  const { db, admin } = company;

  const { rows } = await bring('Name,Email,Positions', `Olive Marsh,${admin.email},Emergency`);
  expect(rows[0]?.warnings).toEqual([
    'They are not a doctor, and become one only if a column "Doctor" says yes.',
  ]);
  expect(await getPerson(db, admin.id)).toMatchObject({ is_admin: true, is_doctor: false });

  await bring('Email,Role', `${admin.email},Doctor`);
  await bring('Email,Role', `${admin.email},Manager`);
  expect(await getPerson(db, admin.id)).toMatchObject({ is_admin: true, is_doctor: true });
});

test('a phone that came from When I Work in any shape is no change, and stops none', async () => {
  await insertDoctor(company.db, { name: 'Odd Phone', phone: 'ask Sue' });
  await insertDoctor(company.db, { name: 'Old Phone', phone: '919.555.0103' });

  const { rows } = await bring('Name,Phone,Circle', 'Odd Phone,ask Sue,alpha', 'Old Phone,(919) 555-0103,');

  expect(rows.map(({ changes }) => changes)).toEqual([['Early access: alpha, was none'], []]);
});
