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
