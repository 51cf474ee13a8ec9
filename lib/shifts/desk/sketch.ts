import { pick } from '@/lib/records';
import type { Day } from '@/lib/time/days';
import { addDays, weekdayOf } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import { localTextOf, parseInstant } from '@/lib/time/zones';
import type { ShiftDetails } from '../details';
import type { Plan } from '../moves/plan';
import { PLAN_FIELDS } from '../moves/plan';

/** A plan as a form holds it: on the hospital's wall clock. */
export interface Sketch extends Omit<Plan, 'starts_at' | 'ends_at'> {
  day: Day;
  /** `08:00`. An end that is not after the start is on the next day. */
  from: string;
  to: string;
  /** The further whole days of a shift that is longer than one. */
  extraDays: number;
}

export interface Repeat {
  /** 1 is Monday. None means the first shift's own. */
  weekdays: number[];
  until: Day;
}

export const MOST_REPEATS = 200;

export function toSketch(shift: ShiftDetails): Sketch {
  const [day = '', from = ''] = localTextOf(shift.starts_at, shift.zone).split('T');
  const [lastDay = '', to = ''] = localTextOf(shift.ends_at, shift.zone).split('T');

  const nights = (Date.parse(lastDay) - Date.parse(day)) / DAY;
  const rest = pick(shift, [
    'hospital_id',
    'region_id',
    'position_id',
    'break_minutes',
    'places',
    'notes',
    'needs_dea',
  ]);

  return { ...rest, day, from, to, extraDays: Math.max(0, to > from ? nights : nights - 1) };
}

/** Undefined if either time is one that the clocks skip. */
export function toPlan({ day, from, to, extraDays, ...rest }: Sketch, zone: string): Plan | undefined {
  const starts_at = parseInstant(`${day}T${from}`, zone);
  const ends_at = parseInstant(`${addDays(day, extraDays + (to > from ? 0 : 1))}T${to}`, zone);

  return starts_at && ends_at && { ...rest, starts_at, ends_at };
}

/** The days of a series: those from `first` on that fall on its weekdays. It stops at one more than the limit. */
export function listRepeatDays(first: Day, repeat?: Repeat): Day[] {
  if (!repeat) return [first];

  const weekdays = repeat.weekdays.length > 0 ? repeat.weekdays : [weekdayOf(first)];
  const days: Day[] = [];

  for (let day = first; day <= repeat.until && days.length <= MOST_REPEATS; day = addDays(day, 1)) {
    if (weekdays.includes(weekdayOf(day))) days.push(day);
  }

  return days;
}

/** What an edit changes: only what its author touched, so that the rest stays exact and is not written back. */
export function changeBetween(seen: Sketch, typed: Sketch, zone: string): Partial<Plan> | undefined {
  const differs = (field: keyof Sketch): boolean => seen[field] !== typed[field];
  const isRetimed = (['day', 'from', 'to', 'hospital_id'] as const).some(differs);

  const plan = toPlan(typed, zone);
  const fields = PLAN_FIELDS.filter((field) =>
    field === 'starts_at' || field === 'ends_at' ? isRetimed : differs(field),
  );

  return plan && pick(plan, fields);
}

/** @deprecated Use `toSketch`. */
export const sketchOf = toSketch;

/** @deprecated Use `toPlan`. */
export const planOf = toPlan;

/** @deprecated Use `listRepeatDays`. */
export const daysOf = listRepeatDays;
