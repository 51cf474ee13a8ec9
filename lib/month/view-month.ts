import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { Access } from '@/lib/rollout/access';
import { loadBriefer } from '@/lib/shifts/briefing';
import { describeShift, type ShiftRow } from '@/lib/shifts/own-schedule/weeks';
import { listBetween, type ScheduledShift, sumScheduled } from '@/lib/shifts/schedule';
import { countOffersByDay } from '@/lib/shifts/shopping/count-offers';
import type { Filters } from '@/lib/shifts/shopping/filters';
import { addDays, type Day } from '@/lib/time/days';
import { before } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { type DayOff, listDaysOff } from './days-off';
import { listWeeks, type Month, monthOf, spanMonth } from './months';

/** A doctor's month, in finished words. It leaves out whatever belongs to a feature that they lack. */
export interface MonthView {
  /** "62 h scheduled" */
  total?: string;
  /** Which kinds of mark its days may have. */
  shows: { shifts: boolean; timeOff: boolean; open: boolean };
  days: Record<Day, MonthDay>;
}

export interface MonthDay {
  /** Those that start on this day at their hospital, with any coming ones that the doctor has lost. */
  shifts: ShiftRow[];
  /** Those of an earlier day that run into this one. */
  runningOver: ShiftRow[];
  timeOff: DayOff[];
  /** How many shifts the doctor could take. */
  open: number;
}

export interface MonthReader {
  doctor: Person;
  access: Access;
  /** For the open shifts. The month stands in for their dates. */
  filters: Filters;
  now: Date;
}

/** How many days before the month a shift may start and still run into it. */
const LONGEST_RUN_OVER = 7;

export async function viewMonth(db: Db, reader: MonthReader, month: Month): Promise<MonthView> {
  const { doctor, access, filters, now } = reader;
  const { from, to } = spanMonth(month);
  const shows = {
    shifts: access.has('schedule'),
    timeOff: access.has('requests'),
    open: access.has('shift-shopping'),
  };

  const shopper = { doctor, filters: { ...filters, from, to }, now, hasRequests: access.has('requests') };
  const [items, daysOff, counts] = await Promise.all([
    shows.shifts ? listBetween(db, doctor.id, addDays(from, -LONGEST_RUN_OVER), to, now) : [],
    shows.timeOff ? listDaysOff(db, doctor.id, from, to) : [],
    shows.open ? countOffersByDay(db, shopper) : undefined,
  ]);

  const brief = await loadBriefer(
    db,
    doctor,
    items.map(({ shift }) => shift),
    now,
  );
  const describe = (item: ScheduledShift): ShiftRow => describeShift(item, brief);

  const days = listWeeks(month, 1)
    .flat()
    .filter((day) => monthOf(day) === month)
    .map((day): [Day, MonthDay] => [
      day,
      {
        shifts: items.filter(({ shift }) => shift.starts_on === day).map(describe),
        runningOver: items.filter((item) => runsInto(item, day)).map(describe),
        timeOff: daysOff.filter((off) => off.day === day),
        open: counts?.get(day) ?? 0,
      },
    ]);

  const scheduled = sumScheduled(items.filter(({ shift }) => shift.starts_on >= from));
  const total = scheduled > 0 ? `${lengthWords(scheduled)} scheduled` : 'Nothing scheduled';

  return { total: shows.shifts ? total : undefined, shows, days: Object.fromEntries(days) };
}

/** One that ends at midnight does not. */
function runsInto({ shift, isLost }: ScheduledShift, day: Day): boolean {
  return !isLost && shift.starts_on < day && day <= dayAt(before(shift.ends_at, 1), shift.zone);
}
