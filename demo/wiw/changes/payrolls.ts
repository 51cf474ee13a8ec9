import { findById } from '../lookup';
import type { Payroll } from '../planning-records';
import { invalid, notFound } from '../refusals';
import type { World } from '../world';

export function setPayrollClosed(world: World, id: number, isClosed: boolean): Payroll {
  const payroll = findById(world.account.payrolls, id);
  if (!payroll) throw notFound('payroll');

  const now = Date.now();
  Object.assign(payroll, { is_closed: isClosed, closed_at: isClosed ? now : null, updated_at: now });
  world.noteChange();

  return payroll;
}

/** For writes through the API. The office's own edits are never refused. */
export function checkPeriodOpen({ account, quirks }: World, ...starts: number[]): void {
  if (!quirks.closedPeriodRefusesTimes) return;

  const closed = account.payrolls.filter((payroll) => payroll.is_closed);
  if (starts.some((start) => closed.some((payroll) => covers(payroll, start)))) {
    throw invalid('That pay period is closed');
  }
}

/** `end_date` is the period's last second. */
function covers({ start_date, end_date }: Payroll, instant: number): boolean {
  return start_date <= instant && instant < end_date + 1000;
}
