import { afterAll, beforeAll, expect, test } from 'vitest';
import { asHospitalForm, readHospitalForm } from '@/app/admin/hospitals/read-form';
import { SYSTEM } from '@/db/transact';
import { addLocation } from '@/demo/wiw/builders';
import { type Mode, setMode } from '@/lib/company/mode';
import { submitHospital } from '@/lib/hospitals/submit-hospital';
import { createDrafts } from '@/lib/shifts/create';
import { catchUpDirectory, goBack, previewReturn } from '@/lib/wheniwork/transition/go-back';
import { smallAccount } from '@/tests/support/company';
import { accepted, actingAs, type Office, openOffice, outcomeOf, planIn } from '@/tests/support/office';
import { storyAt } from '@/tests/support/story';

let office: Office;

beforeAll(async () => {
  const account = smallAccount();
  account.sites[0]!.location_id = account.locations[0]!.id;
  for (const name of ['Coast', 'Hills']) addLocation(account, { name });

  office = await openOffice({ account });
});
afterAll(() => office.close());

const readHospital = () => office.db.selectFrom('hospitals').selectAll().executeTakeFirstOrThrow();

async function submit(mode: Mode, region?: number) {
  const form = new FormData();
  if (region) form.set('region', String(region));

  const typed = readHospitalForm(form);
  if ('problem' in typed) throw new Error(typed.problem);

  const { id } = await readHospital();

  return actingAs(
    office.db,
    office.admin,
    mode,
  )((tx, acting) => submitHospital(tx, acting, id, asHospitalForm(typed)));
}

async function draftIn(region_id: number | null) {
  const plan = planIn(3, { hospital_id: (await readHospital()).id, region_id });
  const drafts = await actingAs(office.db, office.admin)((tx, acting) => createDrafts(tx, acting, [plan]));

  return accepted(drafts)[0]?.region_id;
}

test("a hospital's region is When I Work's, then the office's, and When I Work's again after going back", async () => {
  const { db, write } = office;
  const regions = await db.selectFrom('regions').select('id').orderBy('name').execute();
  const [coast = 0, hills = 0, raleigh = 0] = regions.map(({ id }) => id);

  expect(await submit('coexist', coast)).toMatchObject({ region_id: raleigh });

  // One that only came from When I Work still gives way to the latest shift's, also once the form has sent it back.
  await write((tx) => setMode(tx, 'standalone'));
  await draftIn(hills);
  await submit('standalone', raleigh);
  expect(await draftIn(null)).toBe(hills);

  await submit('standalone', coast);
  expect((await storyAt(db, 'type=hospitals')).rows[0]?.changes).toEqual([
    { field: 'region_id', label: 'Region', was: 'Raleigh', now: 'Coast' },
  ]);
  expect(await submit('standalone')).toMatchObject({ region_id: coast });
  expect(await draftIn(null)).toBe(coast);

  expect((await previewReturn(db)).undone).toMatchObject([
    { subject: 'Alder Animal Hospital', remark: 'Region: from Coast to Raleigh.' },
  ]);

  await write((tx) => tx.updateTable('regions').set({ is_active: false }).where('id', '=', hills).execute());
  expect(outcomeOf(await submit('standalone', hills))).toBe('unusable_region');

  await goBack(db, { actor: SYSTEM, source: 'command' }, 'coexist');
  await catchUpDirectory(office.locum.wiw!);
  expect(await readHospital()).toMatchObject({ region_id: raleigh, is_region_chosen: false });
});
