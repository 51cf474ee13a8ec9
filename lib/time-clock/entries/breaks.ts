// Pure, and free of libraries, so that the phone can work out a receipt as the server does.
import type { Break } from '@/db/json-columns';
import { MINUTE } from '@/lib/time/spans';

export type { Break };

interface WithBreaks {
  starts_at: Date;
  ends_at: Date | null;
  breaks_taken: Break[];
}

/** The unpaid minutes within the entry. Breaks that overlap count once, and one that was never ended counts as none. */
export function countBreakMinutes({ starts_at, ends_at, breaks_taken }: WithBreaks): number {
  let total = 0;
  let countedTo = starts_at.getTime();

  for (const { start, end, minutes, isPaid } of sortBreaks(breaks_taken)) {
    if (isPaid) continue;

    if (!start) {
      total += (minutes ?? 0) * MINUTE;
    } else if (end) {
      const to = Math.min(Date.parse(end), ends_at?.getTime() ?? Number.POSITIVE_INFINITY);

      total += Math.max(0, to - Math.max(Date.parse(start), countedTo));
      countedTo = Math.max(countedTo, to);
    }
  }

  return Math.round(total / MINUTE);
}

export function isUnended({ start, end }: Break): boolean {
  return start !== null && end === null;
}

export function isSameBreak(one: Break, other: Break): boolean {
  return describe(one) === describe(other);
}

/** The first list, less the breaks that the second has too. */
export function withoutBreaks(breaks: Break[], others: Break[]): Break[] {
  return breaks.filter((taken) => !others.some((other) => isSameBreak(taken, other)));
}

/** Whether it is an unpaid break that somebody typed, as a length alone. */
export function isTyped({ start, isPaid }: Break): boolean {
  return start === null && !isPaid;
}

/** In order of time, with those that have only a length first. */
export function sortBreaks(breaks: Break[]): Break[] {
  return [...breaks].sort((one, other) => (describe(one) < describe(other) ? -1 : 1));
}

/** Replaces the unpaid breaks by one of this length. Even a length of 0 is on record, so that none is deducted. */
export function withTypedBreak(breaks: Break[], minutes: number): Break[] {
  return [{ start: null, end: null, minutes, isPaid: false }, ...breaks.filter(({ isPaid }) => isPaid)];
}

function describe({ start, end, minutes, isPaid }: Break): string {
  return [start, end, minutes, isPaid].join();
}
