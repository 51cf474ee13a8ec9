import { expect, test } from 'vitest';
import { listBestCandidates, listCandidates } from '@/lib/staffing/candidates';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital } from '@/tests/support/staff';

const company = sharedCompany({ mode: 'standalone' });

test('the rules are asked about the farther doctors only when too few of the nearest are free', async () => {
  const site = await aHospital(company, { zip_latitude: 35, zip_longitude: -78 });
  const shift = await site.shift();
  const acting = await company.locum.acting();

  // Of the nearest eight only the third is free, and then every one is.
  for (let place = 1; place <= 10; place += 1) {
    const barred = place <= 8 && place !== 3 && { position_ids: [] };

    await site.doctor(`No. ${place}`, { home_latitude: 35 + place / 10, home_longitude: -78, ...barred });
  }

  const all = await listCandidates(company.db, acting, shift);
  const listBest = (wanted: number) => listBestCandidates(company.db, acting, shift, { search: '', wanted });

  expect(all.slice(0, 3).map(({ name }) => name)).toEqual(['No. 3', 'No. 9', 'No. 10']);
  expect(await listBest(1)).toMatchObject({ candidates: [all[0], {}, {}, {}], unchecked: 6 });
  expect(await listBest(2)).toEqual({ candidates: all, unchecked: 0 });
});
