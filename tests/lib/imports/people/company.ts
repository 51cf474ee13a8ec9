import { afterAll, beforeAll } from 'vitest';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { createDatabase } from '@/tests/support/database';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { insertAdmin } from '@/tests/support/office';

/** A standalone company that the tests of one file share. */
export function shareCompany() {
  const company = {} as { db: Db; admin: Person };
  let drop: () => Promise<void>;

  beforeAll(async () => {
    ({ db: company.db, drop } = await createDatabase());
    company.admin = await insertAdmin(company.db);
  });
  afterAll(() => drop());

  const office = () => importingAs(company.db, company.admin);
  const preview = (...lines: string[]) => office().preview('people', lines);

  return {
    company,
    office,
    preview,
    bring: (...lines: string[]) => office().bring('people', lines),
    bringTheRest: (...lines: string[]) => office().bring('people', lines, { leavesOutWrong: true }),

    /** For each row, its problems, or else its outcome. */
    judge: async (...lines: string[]) =>
      (await preview(...lines)).rows.map((row) => problemsOf(row).join(' ') || row.outcome),

    named: (name: string) =>
      company.db.selectFrom('people').selectAll().where('name', '=', name).orderBy('id').execute(),
  };
}
