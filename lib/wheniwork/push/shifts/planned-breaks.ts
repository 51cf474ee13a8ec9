// A shift's planned breaks. Locum knows only their unpaid total, and an update deletes each that it does not send back.
import { z } from 'zod';
import { after, SECOND, type Span } from '@/lib/time/spans';
import type { Answer } from '@/lib/wheniwork/api/client';
import { code, dateOrNull, decimal, flag, listOf } from '@/lib/wheniwork/api/fields';

export interface PlannedBreak {
  id?: number;
  /** In seconds. */
  length: number;
  paid: boolean;
  start_time?: Date;
}

// A negative id stands for a bare `break_time`. It is not known to be taken back, and has nothing to lose.
const plannedBreak = z
  .object({ id: code, length: decimal, paid: flag, start_time: dateOrNull })
  .transform(({ id, length, paid, start_time }) => ({
    id: id > 0 ? id : undefined,
    length,
    paid,
    start_time: start_time ?? undefined,
  }));

const withBreaks = z.object({ break_time: decimal, breaks: listOf(plannedBreak) });

/** From the answer about one shift. Undefined if they cannot be read. */
export function readPlannedBreaks({ body }: Answer): PlannedBreak[] | undefined {
  const shift = withBreaks.safeParse(body.shift ?? [body.shifts].flat()[0]).data;
  if (!shift) return undefined;

  const isBareTotal = shift.breaks.length === 0 && shift.break_time > 0;

  return isBareTotal ? withUnpaidTotal([], Math.round(shift.break_time * 3600)) : shift.breaks;
}

/** Paid breaks stay as they are. The last unpaid one takes up the difference, and then those before it. */
export function withUnpaidTotal(breaks: PlannedBreak[], seconds: number): PlannedBreak[] {
  const last = breaks.findLast(({ paid }) => !paid);
  if (!last) return seconds > 0 ? [...breaks, { length: seconds, paid: false }] : breaks;

  let left = seconds;

  return breaks.flatMap((planned) => {
    if (planned.paid) return planned;

    const length = planned === last ? left : Math.min(planned.length, left);
    left -= length;

    return length > 0 ? { ...planned, length } : [];
  });
}

/** A break keeps its time while that is in the shift. Otherwise it moves with the start, or failing that has no time. */
export function fitBreaks(breaks: PlannedBreak[], was: Span, now: Span): PlannedBreak[] {
  const moved = now.starts_at.getTime() - was.starts_at.getTime();

  return breaks.map((planned) => {
    const { start_time, length } = planned;
    const fits = (start: Date): boolean =>
      now.starts_at <= start && after(start, length * SECOND) <= now.ends_at;

    return { ...planned, start_time: start_time && [start_time, after(start_time, moved)].find(fits) };
  });
}

/** Without their ids, and in no order of When I Work's. */
export function describeBreaks(breaks: PlannedBreak[]): string[] {
  return breaks.map(({ length, paid, start_time }) => JSON.stringify([length, paid, start_time])).sort();
}
