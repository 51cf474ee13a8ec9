import { completeBreak } from './break-span';
import { stamp, store, thisHour } from './builder-defaults';
import { DAY } from './durations';
import type { Payroll } from './planning-records';
import { type Account, API_USER_ID, BREAK_TYPE, type ShiftBreak } from './records';
import { upgradeAccount } from './upgrade-account';

/** Unpaid, in the newest time. With neither a start nor a length it is half an hour, typed on the timesheet. */
export function addBreak(account: Account, overrides: Partial<ShiftBreak> = {}): ShiftBreak {
  const { start = null, end = null, length = start === null ? 30 : 0 } = overrides;

  return store(upgradeAccount(account).shiftBreaks, {
    id: account.nextId++,
    time_id: account.times.at(-1)?.id ?? 0,
    type: BREAK_TYPE.unpaid,
    ...overrides,
    ...completeBreak({ start, end, length }),
  });
}

/** Two open weeks that began a week ago. As in WIW, `end_date` is the last second of the period. */
export function addPayroll(account: Account, overrides: Partial<Payroll> = {}): Payroll {
  const start = overrides.start_date ?? thisHour() - 7 * DAY;
  const stamped = stamp(account.nextId++);

  return store(account.payrolls, {
    ...stamped,
    creator_id: API_USER_ID,
    start_date: start,
    end_date: start + 14 * DAY - 1000,
    is_closed: false,
    closed_at: overrides.is_closed ? stamped.updated_at : null,
    ...overrides,
  });
}
