import { afterAll, beforeAll } from 'vitest';
import { type Company, type CompanyOptions, openCompany } from './company';

/** One company for all the tests of a file or a `describe`, which keep apart by each having a doctor of its own. */
export function sharedCompany(options?: CompanyOptions): Company {
  const company = {} as Company;

  beforeAll(async () => {
    Object.assign(company, await openCompany(options));
  });
  afterAll(() => company.close());

  return company;
}
