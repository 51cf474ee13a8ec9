import { setMode } from '@/lib/company/mode';
import type { CompanyOptions } from '../support/company';
import { openSite, type Site, test } from './site';

/** Like `test`, but a file's tests take turns on one server, which saves each of them its start. */
export function testOnSharedSite(options?: CompanyOptions) {
  let site: Site;

  test.afterAll(() => site.close());

  return test.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    site: async ({}, use) => {
      site ??= await openSite(options);
      site.wiw.requests.length = 0;
      await site.write((tx) => setMode(tx, options?.mode ?? 'coexist'));

      await use(site);
    },
  });
}
