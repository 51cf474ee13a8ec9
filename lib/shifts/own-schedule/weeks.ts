import { groupBy } from '@/lib/records';
import { type Day, startOfWeek } from '@/lib/time/days';
import { lengthWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import type { TimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import { timeOffWords } from '../booking/wording';
import type { Briefer, Briefing } from '../briefing';
import { byWeek, type ScheduledShift } from '../schedule';
import type { Status } from '../status-words';

/** A week of a doctor's schedule, in finished words. Its title depends on the day, so the screen words that. */
export interface WeekView {
  start: Day;
  total: string;
  rows: (ShiftRow | TimeOffRow)[];
}

export interface ShiftRow {
  briefing: Briefing;
  day: Day;
  zone: string;
  startsAt: number;
  endsAt: number;
  /** Cancelled, or given to someone else. */
  isLost: boolean;
  isWorked: boolean;
  worked?: string;
  marks: Marks;
}

export interface Marks {
  status: Status;
  isChanged?: boolean;
  /** The kinds of pending request that would pass it to a colleague. */
  handovers?: ('offer' | 'swap')[];
  /** Set by the phone, where it knows of a punch that the status does not reflect yet. */
  punched?: 'in' | 'out';
}

export interface TimeOffRow {
  id: number;
  day: Day;
  startsAt: number;
  timeOff: string;
  /** The shifts in it that the doctor is still expected at. */
  kept: string[];
}

interface Sources {
  items: (ScheduledShift & Pick<Marks, 'handovers'>)[];
  timeOff?: TimeOffWithShifts[];
  brief: Briefer;
  today: Day;
  weekStartsOn: number;
}

/** Each week that has a shift, or in which time off begins, soonest first. Time off that has begun stands in this week. */
export function describeWeeks({ items, timeOff = [], brief, today, weekStartsOn }: Sources): WeekView[] {
  const shiftsByWeek = groupBy(items, ({ shift }) => startOfWeek(shift.starts_on, weekStartsOn));
  const offByWeek = groupBy(timeOff.map(describeTimeOff), ({ day }) =>
    startOfWeek(day > today ? day : today, weekStartsOn),
  );

  return [...new Set([...shiftsByWeek.keys(), ...offByWeek.keys()])].sort().map((start) => {
    const shifts = shiftsByWeek.get(start) ?? [];
    const rows = [...(offByWeek.get(start) ?? []), ...shifts.map((item) => describeShift(item, brief))];

    return {
      start,
      total: byWeek(shifts, today, weekStartsOn)[0]?.total ?? '',
      rows: rows.sort((a, b) => a.startsAt - b.startsAt),
    };
  });
}

export function describeShift(item: Sources['items'][number], brief: Briefer): ShiftRow {
  const { shift, isLost, isChanged, worked, handovers } = item;

  return {
    briefing: brief(shift, { hidesNotes: isLost }),
    day: shift.starts_on,
    zone: shift.zone,
    startsAt: shift.starts_at.getTime(),
    endsAt: shift.ends_at.getTime(),
    isLost,
    // This doctor may not see who has a lost shift now, or how far along it is.
    isWorked: !isLost && shift.clocked_out_at !== null,
    worked: worked === undefined ? undefined : `Worked ${lengthWords(worked)}`,
    marks: isLost ? { status: 'cancelled' } : { status: shift.status, isChanged, handovers },
  };
}

function describeTimeOff(period: TimeOffWithShifts): TimeOffRow {
  return {
    id: period.id,
    day: dayAt(period.starts_at, period.zone),
    startsAt: period.starts_at.getTime(),
    timeOff: timeOffWords(period),
    kept: period.kept,
  };
}
