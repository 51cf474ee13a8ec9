import { expect, test } from 'vitest';
import { applyImport } from '@/lib/imports/apply-import';
import { getPerson } from '@/lib/people/person';
import { outcomeOf } from '@/tests/support/office';
import { insertDoctor, insertShift } from '@/tests/support/records';
import { shareCompany } from './company';

const { company, office, preview, bring, bringTheRest, judge, named } = shareCompany();

const HEADINGS = 'Name,Email,Employee ID,Active';

const add = (name: string, email: string | null, employee_code = '', more = {}) =>
  insertDoctor(company.db, { name, email, employee_code, ...more });

test("When I Work's id finds someone whose name and address have both changed", async () => {
  const { id } = await add('Ada Byrne', 'ada@example.com', '', { wiw_id: 71 });

  const { rows } = await bring('Name,Email,WIW User ID (DO NOT MODIFY)', 'Ada Stone,stone@example.com,71');

  expect(rows[0]?.changes).toEqual([
    'Name: Ada Stone, was Ada Byrne',
    'E-mail: stone@example.com, was ada@example.com. They are signed out, and sign in with the new address',
  ]);
  expect(await getPerson(company.db, id)).toMatchObject({ email: 'stone@example.com', wiw_id: 71 });
});

test("no row hands one person's account to another", async () => {
  await add('Bea Holt', 'bea@example.com', 'B1');
  await add('Carl Holt', 'carl@example.com', 'C1');
  const judgeAlone = async (line: string) => (await judge(HEADINGS, line))[0];

  expect(await judgeAlone('Zed Quinn,bea@example.com,,')).toBe(
    'Column B (Email): "bea@example.com" belongs to Bea Holt, but the row names Zed Quinn. If that is the same person, change the name on their page first.',
  );
  expect(await judgeAlone('Zed Quinn,,b1,')).toContain('"b1" belongs to Bea Holt');
  expect(await judgeAlone('Carl Holt,bea@example.com,,')).toContain('but the row names Carl Holt');
  expect(await judgeAlone('Dan Holt,dan@example.com,B1,')).toContain('but the row names Dan Holt');
  expect(await judgeAlone('Dan Holt,bea@example.com,D1,')).toContain('but the row names Dan Holt');
  expect(await judgeAlone('Bea Lowe,bea@example.com,,')).toBe('changed');
  expect(await judgeAlone('Bea Holt,holt@example.com,B1,')).toBe('changed');

  expect(await judge(HEADINGS, 'Bea Holt,bea@example.com,C1,', 'Carl Holt,carl@example.com,B1,')).toEqual([
    'Column C (Employee ID): "C1" belongs to Carl Holt, and "bea@example.com" to Bea Holt. A row can be about only one of them.',
    expect.stringContaining('"B1" belongs to Bea Holt'),
  ]);
});

test("an admin's address and standing are changed only on their page", async () => {
  await add('Cy Boss', 'cy@example.com', 'CY', { is_admin: true });
  await add('Di Chief', null, '', { is_admin: true });
  await add('Ex Head', 'ex@example.com', '', { is_admin: true, is_active: false });

  expect(
    await judge(HEADINGS, 'Cy Boss,new@example.com,CY,no', 'Di Chief,di@example.com,,', 'Ex Head,,,yes'),
  ).toEqual([
    expect.stringMatching(/never changes an admin's address.*never deactivates one/),
    expect.stringContaining("never changes an admin's address"),
    expect.stringContaining('never reactivates one'),
  ]);
});

test('rows that disagree are both wrong, and the rest can be saved without them', async () => {
  const file = [
    HEADINGS,
    'Fay One,fay@example.com,,',
    'Gus Two,FAY@example.com,,',
    'Hal Three,,0055,',
    'Ida Four,,55,no',
    'Jo Five,jo@example.com,,',
    'Jo Five,,,',
    'Jo Five,jo@example.com,,',
  ];

  expect(await judge(...file)).toEqual([
    'Column B (Email): "fay@example.com" is also in row 3. Give each person their own.',
    'Column B (Email): "fay@example.com" is also in row 2. Give each person their own.',
    'Column C (Employee ID): "0055" is also in row 5. Give each person their own.',
    'Column C (Employee ID): "55" is also in row 4. Give each person their own.',
    'new',
    expect.stringContaining('If they are two people, give each an e-mail address'),
    'unchanged',
  ]);
  expect((await bringTheRest(...file)).counts.new).toBe(1);
  expect((await bringTheRest(...file)).counts).toMatchObject({ new: 0, changed: 0 });
  expect(await judge(HEADINGS, 'Jo Five,jo@example.com,J1,', 'Jo Five,jo@example.com,J2,')).toEqual([
    'Jo Five is also in row 3. Keep one row for each person.',
    'Jo Five is also in row 2. Keep one row for each person.',
  ]);
});

test('a successor gets the address and code of someone who has left, who then cannot return with them', async () => {
  const former = await add('Kit Gone', 'desk@example.com', 'K1', { is_active: false });
  const file = [HEADINGS, 'Lou Next,desk@example.com,K1,', 'Kit Gone,desk@example.com,K1,'];

  expect(await judge(HEADINGS, 'Lou Next,,K1,', 'Kit Gone,desk@example.com,K2,yes')).toEqual([
    expect.stringContaining('"K1" is also in row 3'),
    expect.stringContaining('"K1" is also in row 2'),
  ]);

  expect((await bring(...file)).rows[0]?.warnings).toContain(
    'This address was that of Kit Gone, who is inactive and stays so.',
  );
  expect(await getPerson(company.db, former.id)).toEqual(former);
  expect(await judge(...file)).toEqual(['unchanged', 'unchanged']);
  expect(await judge(HEADINGS, 'Kit Gone,desk@example.com,,yes')).toEqual([
    expect.stringMatching(/"desk@example.com" now belongs to Lou Next.*"K1" now belongs to Lou Next/),
  ]);
});

test('a successor with the same first name is not taken for the one who left', async () => {
  await add('Una Past', 'una@example.com', '', { is_active: false });

  expect(await judge(HEADINGS, 'Una Fresh,una@example.com,,yes')).toEqual(['new']);
});

test('a row with half a name, which has deactivated someone, adds nobody the second time', async () => {
  await add('Vic Half', 'vic@example.com');
  const file = ['Last name,Email,Active', 'Half,vic@example.com,no'];

  expect((await bring(...file)).counts.changed).toBe(1);
  expect(await judge(...file)).toEqual(['unchanged']);
  expect(await judge('First name,Email,Active', 'Vic,vic@example.com,yes')).toEqual(['new']);
});

test('a column of names beside one of surnames holds the first names, unless it has the surnames too', async () => {
  const { rows } = await preview('Name,Surname', 'Wes,Tate', 'Mary Jo,Tate', 'Xan Tate Jr.,Tate');

  expect(rows.map(({ words }) => words)).toEqual([
    'Wes Tate, doctor',
    'Mary Jo Tate, doctor',
    'Xan Tate Jr., doctor',
  ]);
});

test('someone new who manages "N/A" is a doctor', async () => {
  const { rows } = await preview('Name,Manages', 'Yul Vet,N/A');

  expect(rows[0]?.words).toBe('Yul Vet, doctor');
});

test('a name is enough only where nobody else can be meant', async () => {
  await bring(HEADINGS, 'Mo Alone,,,', 'Nan Twin,nan1@example.com,,', 'Nan Twin,nan2@example.com,,');

  expect(await judge(HEADINGS, 'mo alone,,,', 'Nan Twin,,,', ',who@example.com,,')).toEqual([
    'unchanged',
    expect.stringContaining('"Nan Twin" could be several people'),
    'The row is about nobody that Locum knows, and has no name for someone new.',
  ]);

  await bring(HEADINGS, 'Mo Alone,mo@example.com,,');
  expect(await named('Mo Alone')).toMatchObject([{ email: 'mo@example.com' }]);

  expect((await preview(HEADINGS, 'Mo Alone,other@example.com,,')).rows[0]).toMatchObject({
    outcome: 'new',
    warnings: expect.arrayContaining([expect.stringContaining('already has Mo Alone (mo@example.com)')]),
  });
});

test('two people who share an address from When I Work are told apart by name', async () => {
  await add('Oz Pair', 'pair@example.com', 'P', { wiw_id: 81 });
  await add('Pia Pair', 'pair@example.com', 'P', { wiw_id: 82 });

  const { counts } = await bring(
    'Name,Email,Code,Exempt',
    'Oz Pair,pair@example.com,P,yes',
    'Pia Pair,pair@example.com,P,yes',
  );

  expect(counts.changed).toBe(2);
  expect(await judge('Email,Exempt', 'pair@example.com,no')).toEqual([
    expect.stringContaining('belongs to both Oz Pair and Pia Pair'),
  ]);
});

test('a code that has lost its zeros finds its person, and does not overwrite theirs', async () => {
  const { id } = await add('Quin Zero', null, '00412');

  const { rows } = await bring('Employee ID,Exempt', '412,yes');

  expect(rows[0]?.warnings).toContain('"412" is read as 00412, since spreadsheets drop leading zeros.');
  expect(await getPerson(company.db, id)).toMatchObject({ employee_code: '00412', is_overtime_exempt: true });
});

test('a doctor with coming shifts is not deactivated, even if they were booked after the preview', async () => {
  const doctor = await add('Rae Busy', 'rae@example.com');
  await add('Sam Free', 'sam@example.com');

  const file = [HEADINGS, 'Sam Free,,,inactive', 'Rae Busy,,,no'];
  const { stamp } = await preview(...file);
  await insertShift(company.db, { doctor_id: doctor.id });

  expect(outcomeOf(await applyImport(office().importer(), office().order('people', file), { stamp }))).toBe(
    'stale',
  );
  expect(await judge(...file)).toEqual([
    'changed',
    'Column D (Active): Rae Busy has 1 coming shift. Make this change on their page, which shows what becomes of each.',
  ]);
  expect(await judge('Name,Doctor', 'Rae Busy,no')).toEqual([expect.stringContaining('1 coming shift')]);

  await bringTheRest(...file);
  expect(await named('Sam Free')).toMatchObject([{ is_active: false }]);
  expect(await getPerson(company.db, doctor.id)).toEqual(doctor);
});

test('one file cannot deactivate more than a thousand', async () => {
  const names = Array.from({ length: 1001 }, (_, index) => `Leaver ${index}`);
  await company.db
    .insertInto('people')
    .values(names.map((name) => ({ name })))
    .execute();

  await expect(preview('Name,Status', ...names.map((name) => `${name},terminated`))).rejects.toThrow(
    'One import can deactivate at most 1,000 people. Split the file.',
  );
});
