import type { Windows } from '../entity';

export const asInstants: Windows['query'] = (start, end) => ({ start, end });

export const asDays: Windows['query'] = (start, end) => ({
  start: start.toISOString().slice(0, 10),
  end: end.toISOString().slice(0, 10),
});

/** For the sparse lists, whose longest range is not documented. */
export const BY_YEAR = { days: 365, daysAhead: 2 * 365 };
