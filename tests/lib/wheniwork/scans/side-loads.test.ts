import { expect, test } from 'vitest';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { withoutSideLoads } from '@/lib/wheniwork/scans/side-loads';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { requestsTo } from '@/tests/support/wiw';

const askedOf = (company: Company, path: string) =>
  new Set(requestsTo(company, path).map(({ query }) => query.include_objects));

test('scans ask for no side-loads but punches', async () => {
  const company = await aCompany();
  const user = addUser(company.account);
  company.wiw.office.clockIn(user.id, addShift(company.account, { user_id: user.id }).id);

  for (const scanner of [undefined, scanOpen, scanEntities]) await company.scan(scanner);

  for (const path of ['/2/shifts', '/2/requests', '/2/swaps'])
    expect(askedOf(company, path)).toEqual(new Set(['false']));
  expect(askedOf(company, '/2/times')).toEqual(new Set(['punches']));
});

test.each([{}, { namesPunches: false }, { honoursIncludeObjects: false }])(
  'punches, and the hospital of a new open shift, come in when the account has %o',
  async (quirks) => {
    const { account, db, scan, shiftOf, wiw } = await aCompany({ quirks });
    const user = addUser(account);
    await scan();

    const shift = addShift(account, { site_id: addSite(account, { name: 'Birch Clinic' }).id });
    wiw.office.clockIn(user.id, 0);
    await scan(scanOpen);

    const { hospital_id } = await shiftOf(shift);
    const hospital = db.selectFrom('hospitals').select(['name', 'is_active']).where('id', '=', hospital_id);

    expect(await hospital.execute()).toEqual([{ name: 'Birch Clinic', is_active: true }]);
    expect(await db.selectFrom('punches').select('direction').execute()).toEqual([{ direction: 'in' }]);
  },
);

test('an empty list of punches is no more believed than a missing one', async () => {
  const { account, db, locum, scan, wiw } = await aCompany({ quirks: { namesPunches: false } });
  wiw.office.clockIn(addUser(account).id, 0);
  await scan();

  const api = locum.wiw!.client('background');
  const sendingEmptyLists: typeof api = {
    ...api,
    read: (...request) =>
      api.read(...request).then((answer) => ({ ...answer, body: { punches: [], ...answer.body } })),
  };

  expect((await withoutSideLoads(db, sendingEmptyLists).read('/2/times')).body.punches).toHaveLength(1);
});

test('users whom the account may not list still come with their shifts', async () => {
  const { account, personOf, scan, wiw } = await aCompany();
  const user = addUser(account);
  const shift = addShift(account, { user_id: user.id });

  wiw.faults.inject({ method: 'GET', path: '/2/users', kind: 'forbidden', times: Infinity });
  await scan();

  wiw.office.editUser(user.id, { email: 'moved@example.com' });
  wiw.office.editShift(shift.id, { notes: 'Side door' });
  await scan();

  expect(await personOf(user)).toMatchObject({ email: 'moved@example.com' });
});
