import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import { prepareRead } from '@/db/prepared-read';
import type { Tx } from '@/db/transact';
import type { Company as CompanyTable } from '@/db/types';
import type { Day } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';

export type Company = Selectable<CompanyTable>;

export async function getCompany(db: Db): Promise<Company> {
  const [company] = await readCompany(db, {});
  if (!company) throw new Error('The table company has lost its row');

  return company;
}

const readCompany = prepareRead((db) => db.selectFrom('company').selectAll());

export async function getToday(db: Db, now: Date): Promise<Day> {
  return dayAt(now, (await getCompany(db)).time_zone);
}

/** Shifts before this moment had no time clock. The first import sets it, and later ones leave it alone. */
export async function startStatusCutover(tx: Tx, at: Date): Promise<void> {
  await tx
    .updateTable('company')
    .set({ status_cutover_at: at })
    .where('status_cutover_at', 'is', null)
    .execute();
}
