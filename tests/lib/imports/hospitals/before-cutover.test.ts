import { afterAll, beforeAll, expect, test } from 'vitest';
import { setMode } from '@/lib/company/mode';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { type Office, openOffice } from '@/tests/support/office';

let office: Office;

beforeAll(async () => {
  office = await openOffice();
});
afterAll(() => office.close());

const readHospitals = () => office.db.selectFrom('hospitals').selectAll().execute();

test.each([
  ['coexist', '9195550101'],
  ['mirror', '9195550102'],
] as const)("in %s only Locum's own fields are imported, and a scan keeps them", async (mode, phone) => {
  await office.write((tx) => setMode(tx, mode));
  const [before] = await readHospitals();
  const listAudits = await office.watchAudits();

  const { rows, notes, additions } = await importingAs(office.db, office.admin, mode).bring(
    'hospitals',
    [
      'Name,Region,Description,Phone,Needs DEA',
      `alder animal hospital,Coast,Busy,${phone},yes`,
      'Alder Animal Hospitl,,,,',
      'Birch Vets,,,,',
    ],
    { leavesOutWrong: true },
  );

  expect(notes).toEqual([expect.stringContaining("Only Locum's own fields are imported: the phone")]);
  expect(additions.regions).toEqual([]);
  expect(rows[0]?.warnings).toEqual([
    'Description: When I Work has none, and the row has "Busy". It is not imported, so change it there.',
    expect.stringMatching(/^Region: When I Work has .*, and the row has "Coast"/),
  ]);
  expect(rows.flatMap(problemsOf)).toEqual([
    'Column A (Name): "Alder Animal Hospitl" is not a hospital in When I Work. Did you mean "Alder Animal Hospital"?',
    'Column A (Name): "Birch Vets" is not a hospital in When I Work. Add it there first.',
  ]);
  expect((await listAudits()).map(({ table_name, actor_id }) => [table_name, actor_id])).toEqual([
    ['imports', office.admin.id],
    ['hospitals', office.admin.id],
  ]);
  expect(await office.undelivered()).toEqual([]);

  await office.scan();
  expect(await readHospitals()).toEqual([{ ...before, phone: `+1${phone}`, needs_dea: true }]);
});
