// Shared with the browser, so it imports no library.

export interface Weekday {
  /** 1 is Monday. */
  number: number;
  name: string;
  shortName: string;
}

const WEEKDAYS: Weekday[] = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
].map((name, index) => ({ number: index + 1, name, shortName: name.slice(0, 3) }));

/** All seven, in the order of a week that starts on `weekStartsOn`. */
export function listWeekdays(weekStartsOn: number): Weekday[] {
  return [...WEEKDAYS.slice(weekStartsOn - 1), ...WEEKDAYS.slice(0, weekStartsOn - 1)];
}
