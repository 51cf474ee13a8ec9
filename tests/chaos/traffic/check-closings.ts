import { listClosedLines } from '@/lib/payroll/closed-lines';
import { type Days, hasDay } from '@/lib/payroll/periods';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import type { ChaosCompany } from '../company';
import { compare, type Findings } from './traffic';

export const EXTRA_MINUTES = 20;

export interface Closed {
  period: Days;
  /** As it was downloaded just after the closing. */
  file: string;
  /** The entry that was given the extra minutes afterwards. */
  lengthenedId: number;
}

/** Each period was closed once, with its entries as they then were, and its file is still the same. */
export async function checkClosings(
  company: ChaosCompany,
  closed: Closed[],
  download: (period: Days) => Promise<string>,
): Promise<Findings> {
  const stored = await company.db.selectFrom('closings').selectAll().orderBy('id').execute();

  const faults = compare(
    'The closed periods',
    closed.map(({ period }) => period),
    { Locum: stored.map(({ first_day, last_day }) => ({ first: first_day, last: last_day })) },
  );

  for (const [index, { period, file, lengthenedId }] of closed.entries()) {
    const entries = await listEntries(company, period);
    const correctedId = closed[index - 1]?.lengthenedId;

    const expected = entries.map(({ id, minutes }) => [
      id,
      minutes - (id === lengthenedId ? EXTRA_MINUTES : 0),
    ]);
    const lines = await listClosedLines(company.db, stored[index]?.id ?? 0);

    faults.push(
      ...compare(
        `The minutes by entry of the period from ${period.first}`,
        correctedId ? [[correctedId, EXTRA_MINUTES], ...expected].toSorted(byEntry) : expected,
        { 'its closing': lines.map((line) => [line.entry?.id ?? 0, line.workedMinutes]).toSorted(byEntry) },
      ),
      ...compare(`The file of the period from ${period.first}`, file, {
        'a later download': await download(period),
      }),
      ...compare(`The number of entries from ${period.first}`, company.unpaid.length, {
        Locum: entries.length,
      }),
    );
  }

  return { happened: stored.length, faults };
}

/** As they are now, in order of id. */
async function listEntries({ db, unpaid }: ChaosCompany, period: Days) {
  const shifts = unpaid
    .flatMap((doctor) => doctor.shifts)
    .filter(({ starts_on }) => hasDay(period, starts_on));

  const entries = await db
    .selectFrom('time_entries')
    .select(['id', 'starts_at', 'ends_at'])
    .where(
      'shift_id',
      'in',
      shifts.map(({ id }) => id),
    )
    .where('deleted_at', 'is', null)
    .orderBy('id')
    .execute();

  return entries.map(({ id, starts_at, ends_at }) => ({
    id,
    minutes: lengthOf({ starts_at, ends_at: ends_at ?? starts_at }) / MINUTE,
  }));
}

function byEntry([one = 0]: number[], [other = 0]: number[]) {
  return one - other;
}
