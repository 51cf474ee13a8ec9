import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Closings, PayPeriodKind } from '@/db/types';
import { type Company, getCompany } from '@/lib/company/company';
import { addDays, type Day, daysBetween, startOfWeek } from '@/lib/time/days';

export interface Days {
  first: Day;
  last: Day;
}

export type Closing = Pick<Selectable<Closings>, 'id' | 'closed_at' | 'closed_by'>;

export interface PayPeriod extends Days {
  closing?: Closing;
  /** Missing unless an outside system has set this period. */
  isClosedThere?: boolean;
}

export interface ClosedPeriod extends PayPeriod {
  closing: Closing;
}

/** Every day is in exactly one period. */
export type Calendar = (day: Day) => PayPeriod;

type PeriodSettings = Pick<Company, 'pay_period' | 'week_starts_on' | 'fortnight_starts_on'>;

/**
 * A closed period keeps its days for ever. So does one that was reopened. Then come an outside system's periods,
 * and the settings fill the rest.
 */
export async function loadCalendar(db: Db): Promise<Calendar> {
  const [company, outside, everClosed] = await Promise.all([
    getCompany(db),
    db
      .selectFrom('pay_periods')
      .select(['first_day as first', 'last_day as last', 'is_closed_there'])
      .orderBy('first_day')
      .orderBy('wiw_id')
      .execute(),
    db
      .selectFrom('closings')
      .select(['id', 'first_day as first', 'last_day as last', 'closed_at', 'closed_by', 'reopened_at'])
      .orderBy('id', 'desc')
      .execute(),
  ]);

  const closings = everClosed.filter(({ reopened_at }) => !reopened_at);

  // Where two of these overlap, the one that comes first has the days.
  const settled: Days[] = [...closings, ...everClosed, ...outside];

  return (day) => {
    const place = settled.findIndex((period) => hasDay(period, day));
    const days = settled[place] ?? findRegularPeriod(day, company);

    return {
      ...trimAround(day, days, place < 0 ? settled : settled.slice(0, place)),
      closing: closings[place],
      isClosedThere: outside.find((period) => hasDay(period, day))?.is_closed_there,
    };
  };
}

/** The periods that have any of these days, in order. */
export function listPeriods(calendar: Calendar, { first, last }: Days): PayPeriod[] {
  const periods: PayPeriod[] = [];

  for (let day = first; day <= last; ) {
    const period = calendar(day);

    periods.push(period);
    day = addDays(period.last, 1);
  }

  return periods;
}

/** The day after the latest closed period. Its period is the one that carries the corrections of them all. */
export async function findCorrectionDay(db: Db): Promise<Day | undefined> {
  const { last } = await db
    .selectFrom('closings')
    .select((eb) => eb.fn.max<Day | null>('last_day').as('last'))
    .where('reopened_at', 'is', null)
    .executeTakeFirstOrThrow();

  return last ? addDays(last, 1) : undefined;
}

export function isClosed(period: PayPeriod): period is ClosedPeriod {
  return period.closing !== undefined;
}

export function hasDay({ first, last }: Days, day: Day): boolean {
  return first <= day && day <= last;
}

/** The period that the company's settings alone would give. */
export function findRegularPeriod(day: Day, settings: PeriodSettings): Days {
  return REGULAR_PERIODS[settings.pay_period](day, settings);
}

const REGULAR_PERIODS: Record<PayPeriodKind, (day: Day, settings: PeriodSettings) => Days> = {
  weekly: (day, { week_starts_on }) => lasting(7, startOfWeek(day, week_starts_on)),

  fortnightly(day, { fortnight_starts_on, week_starts_on }) {
    const origin = fortnight_starts_on ?? startOfWeek('2024-01-07', week_starts_on);

    return lasting(14, addDays(origin, Math.floor(daysBetween(origin, day) / 14) * 14));
  },

  semimonthly(day) {
    const { first, last } = findMonth(day);

    return day <= addDays(first, 14) ? lasting(15, first) : { first: addDays(first, 15), last };
  },

  monthly: findMonth,
};

function findMonth(day: Day): Days {
  const first = `${day.slice(0, 7)}-01`;

  return { first, last: addDays(`${addDays(first, 31).slice(0, 7)}-01`, -1) };
}

function lasting(days: number, first: Day): Days {
  return { first, last: addDays(first, days - 1) };
}

/** Shortens a period so that it has `day`, and no day of the others. */
function trimAround(day: Day, period: Days, others: Days[]): Days {
  let { first, last } = period;

  for (const other of others) {
    if (other.last < day && other.last >= first) first = addDays(other.last, 1);
    if (other.first > day && other.first <= last) last = addDays(other.first, -1);
  }

  return { first, last };
}
