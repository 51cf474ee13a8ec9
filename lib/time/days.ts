// Calendar days have no zone, so this needs no library and the browser may use it.

/** A calendar day, as `2027-03-09`. */
export type Day = string;

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export function dayParts(day: Day): { weekday: string; date: number; month: string } {
  const at = new Date(day);

  return {
    weekday: WEEKDAYS[at.getUTCDay()] ?? '',
    date: at.getUTCDate(),
    month: MONTHS[at.getUTCMonth()] ?? '',
  };
}

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * 86_400_000).toISOString().slice(0, 10);
}

/** 1 is Monday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

/** The first day of the day's week. `weekStartsOn` is the company's setting, in which 1 is Monday. */
export function startOfWeek(day: Day, weekStartsOn: number): Day {
  return addDays(day, -((weekdayOf(day) - weekStartsOn + 7) % 7));
}

/** @deprecated Use `startOfWeek`. */
export const mondayOf = (day: Day): Day => startOfWeek(day, 1);

/** How many days later `to` is. */
export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}

/** "Tue, Mar 9" */
export function dateWords(day: Day): string {
  const { weekday, date, month } = dayParts(day);

  return `${weekday}, ${month} ${date}`;
}

/** "Tue, Mar 9, 2027" */
export function fullDateWords(day: Day): string {
  return `${dateWords(day)}, ${day.slice(0, 4)}`;
}

/** "Dec 7 to 13", or "Dec 28 to Jan 3" */
export function periodWords(first: Day, last: Day): string {
  const [from, to] = [dayParts(first), dayParts(last)];
  const isOneMonth = first.slice(0, 7) === last.slice(0, 7);

  return `${from.month} ${from.date} to ${isOneMonth ? '' : `${to.month} `}${to.date}`;
}

/** Undefined for text that is not a day which exists. */
export function parseDay(text: string | null | undefined): Day | undefined {
  const day = text?.trim() ?? '';
  const exists = /^[12]\d{3}-\d{2}-\d{2}$/.test(day) && new Date(day).toJSON()?.startsWith(day);

  return exists ? day : undefined;
}

/** @deprecated Use `parseDay`. */
export const dayOf = parseDay;
