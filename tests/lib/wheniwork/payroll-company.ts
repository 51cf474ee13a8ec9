import { addPayroll } from '@/demo/wiw/payroll-builders';
import type { Time } from '@/demo/wiw/records';
import { listPayLines } from '@/lib/payroll/ledger';
import type { Days } from '@/lib/payroll/periods';
import { addDays } from '@/lib/time/days';
import { dayAt, startOfDay } from '@/lib/time/zones';
import type { TypedTimes } from '@/lib/time-clock/entries/typed-times';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { accepted } from '@/tests/support/office';
import { actAs } from '@/tests/support/working-day';
import { aWorker } from './push/worker';

export const ZONE = 'America/New_York';
export const TODAY = dayAt(new Date(), ZONE);
export const LAST = { first: addDays(TODAY, -17), last: addDays(TODAY, -4) };
export const THIS = { first: addDays(TODAY, -3), last: addDays(TODAY, 10) };

export function spanOfDays({ first, last }: Days) {
  return {
    start_date: startOfDay(first, ZONE).getTime(),
    end_date: startOfDay(addDays(last, 1), ZONE).getTime() - 1000,
  };
}

/** Two fortnights in When I Work, and a doctor whose shifts start this many hours from now. Nothing is worked yet. */
export async function aPayrollCompany(starts: number[], options: CompanyOptions = {}) {
  const company = await aCompany(options);
  const [payroll] = [LAST, THIS].map((days) => addPayroll(company.account, spanOfDays(days)));

  const worker = await aWorker(company, ...starts);
  const line = async () => (await worker.lines())[0]!;
  const act: <T>(work: Parameters<typeof actAs<T>>[2]) => Promise<T> = (work) =>
    actAs(company, worker.doctor, work);

  return {
    ...company,
    ...worker,
    payroll: payroll!,
    line,
    act,
    paidIn: async (days: Days) =>
      (await listPayLines(company.db, days, new Date())).map(({ paidMinutes }) => paidMinutes),

    /** The first shift's hours, typed over there. */
    addTime(fields: Partial<Time> = {}) {
      const { user_id, id: shift_id, start_time, end_time } = worker.row;

      return company.wiw.office.addTime({ user_id, shift_id, start_time, end_time, ...fields });
    },

    async approve() {
      const { entry } = await line();

      return accepted(await act((tx, acting) => approveEntry(tx, acting, entry!)));
    },

    async adjust(change: Partial<TypedTimes>) {
      const entry = (await line()).entry!;
      const target = { id: entry.id, stamp: writeEntryItem(entry).split(':')[1] };
      const typed = { starts_at: entry.starts_at, ends_at: entry.ends_at!, ...change };

      return accepted(await act((tx, acting) => adjustEntry(tx, acting, target, typed, 'As agreed')));
    },
  };
}
