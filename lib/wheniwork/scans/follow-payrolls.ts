import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { PayPeriodKind } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { readPush } from '@/lib/outbox/pushes';
import { retryMessages } from '@/lib/outbox/resolve';
import { lockCalendar } from '@/lib/payroll/close';
import { type Calendar, type Days, listPeriods, loadCalendar } from '@/lib/payroll/periods';
import { addDays, daysBetween } from '@/lib/time/days';
import { after, SECOND } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import { WHEN_I_WORK } from '../actor';
import { times } from '../mirror/entities/timekeeping';
import { isClosedThere } from '../push/entries/closed-period';
import { freezeAsClosedThere } from './freeze-payroll';
import { hasImported } from './runs';
import { type Scan, STEP_TIME } from './scan';

type Payroll = Days & { id: number; is_closed: boolean };

/**
 * Makes When I Work's pay periods Locum's, and closes those that it has closed. This is a stage and not a listener,
 * since a period can be frozen only once all of its times and shifts have been read.
 */
export async function followPayrolls(scan: Scan): Promise<'more' | undefined> {
  const deadline = Date.now() + STEP_TIME;

  const closed = await listClosedPayrolls(scan);

  let hasMore = findUnclosed(await loadCalendar(scan.db), closed) !== undefined && (await hasReadAll(scan));

  // Oldest first, so that each carries the corrections of the one before.
  while (hasMore) {
    if (Date.now() > deadline) return 'more';

    hasMore = await scan.write(async (tx) => {
      const calendar = await lockCalendar(tx);
      const period = findUnclosed(calendar, closed);

      if (period) await freezeAsClosedThere(tx, period);
      return period !== undefined;
    });
  }

  await scan.write(retryRefusedEntries);
  return undefined;
}

/** Whether When I Work has closed a period that is still open here. */
export async function hasPeriodToClose(scan: Scan): Promise<boolean> {
  const closed = await listClosedPayrolls(scan);

  return findUnclosed(await loadCalendar(scan.db), closed) !== undefined;
}

async function listClosedPayrolls(scan: Scan): Promise<Payroll[]> {
  const payrolls = await scan.write(copyPayrolls);

  // Of a period that began before the scans do, the first times are not known.
  const firstKnown = scan.beginning.toISOString().slice(0, 10);

  return payrolls.filter(({ is_closed, first }) => is_closed && first >= firstKnown);
}

function findUnclosed(calendar: Calendar, closed: Payroll[]): Days | undefined {
  return closed
    .flatMap((payroll) => listPeriods(calendar, payroll))
    .find((period) => !period.closing && period.isClosedThere);
}

/** One that was refused before Locum knew of the closing will now be kept here. */
async function retryRefusedEntries(tx: Tx): Promise<void> {
  const parked = await tx
    .selectFrom('outbox')
    .selectAll()
    .where('kind', '=', 'time entry')
    .where('state', '=', 'parked')
    .where('conflict', 'is', null)
    .execute();

  for (const message of parked) {
    if (await isClosedThere(tx, readPush(message))) await retryMessages(tx, WHEN_I_WORK, message);
  }
}

/** What a closing lacks would later be paid as a correction, though When I Work had it all along. */
async function hasReadAll(scan: Scan): Promise<boolean> {
  const { db, run } = scan;

  const gap = await db
    .selectFrom('scan_skips')
    .leftJoin('wiw_times', 'wiw_times.id', 'scan_skips.record_id')
    .select('reason')
    .where('run_id', '=', run.id)
    .where('table_name', '=', times.table)
    .where('wiw_times.id', 'is', null)
    .executeTakeFirst();

  return run.times_read !== 'changes' && !gap && !(await hasStaleTime(scan)) && (await hasImported(db));
}

/**
 * A run that is resumed counts what it saw earlier as seen. A time that it has not seen since it read the closing may
 * have been deleted before that, which only the next run can tell.
 */
async function hasStaleTime({ db, run }: Scan): Promise<boolean> {
  const payrollsReadAt = db.selectFrom('wiw_payrolls').select((eb) => eb.fn.max('synced_at').as('at'));

  const stale = await db
    .selectFrom('wiw_times')
    .select('id')
    .where('synced_at', '>=', run.started_at)
    .where('synced_at', '<', payrollsReadAt)
    .limit(1)
    .executeTakeFirst();

  return stale !== undefined;
}

/** Returns them in order of time. */
async function copyPayrolls(tx: Tx): Promise<Payroll[]> {
  const { time_zone } = await getCompany(tx);
  const mirrored = await tx
    .selectFrom('wiw_payrolls')
    .selectAll()
    .orderBy('start_date')
    .orderBy('id')
    .execute();

  // A period ends on the last second before the next begins, which need not be at midnight.
  const payrolls = mirrored
    .map(({ id, start_date, end_date, is_closed }) => ({
      id,
      is_closed,
      first: dayAt(start_date, time_zone),
      last: addDays(dayAt(after(end_date, SECOND), time_zone), -1),
    }))
    .filter(({ first, last }) => first <= last);

  const rows = payrolls.map(({ id, first, last, is_closed }) => ({
    wiw_id: id,
    first_day: first,
    last_day: last,
    is_closed_there: is_closed,
  }));

  await upsertMany(tx, 'pay_periods', rows, { key: 'wiw_id' });
  await tx
    .deleteFrom('pay_periods')
    .where((eb) => eb.not(eb('wiw_id', '=', anyOf(payrolls.map(({ id }) => id)))))
    .execute();

  const latest = payrolls.at(-1);
  if (latest) await continuePayPeriods(tx, latest);

  return payrolls;
}

/** So that the periods go on in step beyond the last one that When I Work has made, and after the cutover. */
async function continuePayPeriods(tx: Tx, latest: Days): Promise<void> {
  const company = await getCompany(tx);
  const pay_period = findKind(latest, company.pay_period);
  if (!pay_period) return;

  const origin = company.fortnight_starts_on;
  const isInStep =
    pay_period !== 'fortnightly' || (origin !== null && daysBetween(origin, latest.first) % 14 === 0);
  if (pay_period === company.pay_period && isInStep) return;

  await tx
    .updateTable('company')
    .set({ pay_period, fortnight_starts_on: isInStep ? origin : latest.first })
    .execute();
}

/** Undefined for a period of an odd length, such as one that comes between two kinds of pay period. */
function findKind({ first, last }: Days, present: PayPeriodKind): PayPeriodKind | undefined {
  const days = daysBetween(first, last) + 1;
  const endsMonth = addDays(last, 1).endsWith('-01');

  // The second half of a leap February is fourteen days too.
  if (days === 14 && !(present === 'semimonthly' && endsMonth)) return 'fortnightly';
  if (days === 7) return 'weekly';
  if (first.endsWith('-01') && endsMonth) return 'monthly';

  return (first.endsWith('-01') && days === 15) || (first.endsWith('-16') && endsMonth)
    ? 'semimonthly'
    : undefined;
}
