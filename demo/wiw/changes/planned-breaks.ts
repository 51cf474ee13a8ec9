import type { Account, PlannedBreak, Shift } from '../records';

/** A bare `break_time` shows as one unpaid break, whose id is the shift's, negated. */
export function listPlannedBreaks({ id, breaks, break_time }: Shift): PlannedBreak[] {
  if (breaks) return breaks;

  return break_time > 0
    ? [{ id: -id, length: Math.round(break_time * 3600), paid: false, start_time: null }]
    : [];
}

/** A break that is sent with its id keeps it. Any other is a new one, and those that are not sent are deleted. */
export function planBreaks(
  account: Account,
  current: PlannedBreak[],
  given: (Omit<PlannedBreak, 'id'> & { id?: number })[],
): Pick<Shift, 'breaks' | 'break_time'> {
  const breaks = given.map(({ id, ...rest }) => ({
    ...rest,
    id: current.find((known) => known.id === id)?.id ?? account.nextId++,
  }));
  const unpaidSeconds = breaks.reduce((sum, { length, paid }) => (paid ? sum : sum + length), 0);

  return { breaks, break_time: unpaidSeconds / 3600 };
}
