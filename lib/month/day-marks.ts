// Shared with the browser, so it imports no library.
import { countOf } from '@/lib/words';
import type { DayOff } from './days-off';
import type { MonthDay } from './view-month';

export type DayMark = 'shift' | 'overnight' | 'time_off' | 'asked_off';

export interface DayMarks {
  marks: DayMark[];
  /** How many shifts could be taken, if the day is free. Time off for part of it, or only asked for, leaves it so. */
  open: number;
}

export function markDay({ shifts, timeOff, open }: MonthDay): DayMarks {
  const held = shifts.filter(({ isLost }) => !isLost);
  const approved = timeOff.filter(({ isPending }) => !isPending);
  const marks: DayMark[] = [];

  if (held.length > 0)
    marks.push(held.some(({ briefing }) => briefing.when.isOvernight) ? 'overnight' : 'shift');
  if (timeOff.length > 0) marks.push(approved.length > 0 ? 'time_off' : 'asked_off');

  const isFree = held.length === 0 && !approved.some(({ isWholeDay }) => isWholeDay);

  return { marks, open: isFree ? open : 0 };
}

/** All that a day holds, for someone who cannot see its marks. */
export function listDayWords({ shifts, runningOver, timeOff, open }: MonthDay): string[] {
  return [
    ...runningOver.map(({ briefing }) => `Your earlier shift at ${briefing.hospital} runs into this day`),
    ...shifts.map(
      ({ briefing, isLost }) =>
        `${isLost ? 'Cancelled' : 'Your shift'}, ${briefing.when.hours} at ${briefing.hospital}`,
    ),
    ...timeOff.map(dayOffWords),
    ...(open > 0 ? [countOf(open, 'open shift')] : []),
  ];
}

export function dayOffWords({ isPending, isWholeDay }: DayOff): string {
  return `Time off${isWholeDay ? '' : ' for part of the day'}${isPending ? ', not yet approved' : ''}`;
}
