import { type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { nearDayWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';

/** "Tomorrow, 8 am to 6 pm EST", on the hospital's calendar. */
export function soonWords(shift: ShiftDetails, now: Date): string {
  const { day, hours, zone } = whenWords(shift);

  return `${nearDayWords(shift.starts_on, dayAt(now, shift.zone)) ?? day}, ${hours} ${zone}`;
}
