import { onTestFinished } from 'vitest';
import { type CompanyOptions, openCompany } from './company';
import { createDatabase } from './database';

/** A company that is closed when the test ends. */
export async function aCompany(options?: CompanyOptions) {
  const company = await openCompany(options);
  onTestFinished(company.close);

  return company;
}

/** A database that is dropped when the test ends. */
export async function aDatabase(options?: { isEmpty?: boolean }) {
  const database = await createDatabase(options);
  onTestFinished(database.drop);

  return database;
}
