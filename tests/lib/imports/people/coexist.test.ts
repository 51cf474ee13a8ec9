import { afterAll, beforeAll, expect, test } from 'vitest';
import { setMode } from '@/lib/company/mode';
import { getPerson } from '@/lib/people/person';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { type Office, openOffice } from '@/tests/support/office';

let office: Office;

beforeAll(async () => {
  office = await openOffice();
});
afterAll(() => office.close());

test.each([
  ['mirror', 'alpha'],
  ['coexist', 'beta'],
] as const)("in %s, only Locum's own fields are imported, and a scan leaves them", async (mode, circle) => {
  const { db, admin, ann } = office;
  await office.write((tx) => setMode(tx, mode));
  const audits = await office.watchAudits();

  const { rows, notes, additions } = await importingAs(db, admin, mode).bring('people', [
    'Name,Email,Phone,Employee ID,Schedules,Positions,Active,Circle,WIW User ID (DO NOT MODIFY)',
    `Ann Stone,stone@example.com,555,A9,Durham,general practice,no,${circle},${ann.wiw_id}`,
  ]);

  expect(notes).toEqual([
    expect.stringContaining('only what Locum alone knows is imported: exempt from overtime'),
  ]);
  expect(additions).toEqual({ regions: [], positions: [] });
  expect(rows[0]?.warnings).toEqual([
    'Name: "Ann Stone" is not imported. When I Work has "Ann Reyes".',
    `E-mail: "stone@example.com" is not imported. When I Work has "${ann.email}".`,
    'Phone: "555" is not imported. When I Work has "(919) 555-0100".',
    'Employee ID: "A9" is not imported. When I Work has none.',
    'Regions: "Durham" is not imported. When I Work has "Raleigh".',
    'Active: "no" is not imported. When I Work has "yes".',
  ]);
  expect((await audits()).filter(({ table_name }) => table_name !== 'imports')).toMatchObject([
    { table_name: 'people', actor_name: 'Olive Marsh', new_values: { circle } },
  ]);

  await office.scan();
  expect(await getPerson(db, ann.id)).toEqual({ ...ann, circle });
  expect(await office.undelivered()).toEqual([]);
});

test('a doctor whom When I Work does not have is wrong, and a manager can be added', async () => {
  const { db, admin, ben } = office;

  const { rows } = await importingAs(db, admin, 'coexist').bring(
    'people',
    [
      'Name,Email,Manages,Exempt',
      'Ben Okafur,,,yes',
      'Zed Quinn,zed@example.com,,',
      'Meg Desk,meg@example.com,Alder Animal Hospital,',
      'Ben Okafor,,,yes',
    ],
    { leavesOutWrong: true },
  );

  expect(rows.map((row) => problemsOf(row)[0] ?? row.words)).toEqual([
    'Column A (Name): "Ben Okafur" is not a doctor in When I Work. Did you mean "Ben Okafor"?',
    'Column A (Name): "Zed Quinn" is not a doctor in When I Work. Add them there first.',
    'Meg Desk, hospital manager',
    'Ben Okafor, doctor',
  ]);
  expect(await getPerson(db, ben.id)).toEqual({ ...ben, is_overtime_exempt: true });
  expect(
    await db.selectFrom('people').selectAll().where('email', '=', 'meg@example.com').execute(),
  ).toMatchObject([{ is_doctor: false, wiw_id: null }]);
});
