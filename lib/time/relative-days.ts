// The words that depend on what day and time it is. The phone works them out too, with no signal, so this imports no library.
import { addDays, type Day, daysBetween, periodWords, startOfWeek } from './days';
import { DAY, HOUR, MINUTE } from './spans';

/** Making a formatter takes far longer than using it. */
const dayFormats = new Map<string, Intl.DateTimeFormat>();

/** For the browser, which has no `dayAt`. */
export function dayInZone(at: number, timeZone: string): Day {
  const format =
    dayFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  dayFormats.set(timeZone, format);

  const [month, date, year] = format.format(at).split('/');

  return `${year}-${month}-${date}`;
}

/** "Today" or "Tomorrow", where one of them fits. */
export function nearDayWords(day: Day, today: Day): string | undefined {
  return ['Today', 'Tomorrow'][daysBetween(today, day)];
}

/** "This week", or "Dec 7 to 13" */
export function weekWords(weekStart: Day, today: Day, weekStartsOn: number): string {
  const weeksAway = daysBetween(startOfWeek(today, weekStartsOn), weekStart) / 7;
  const last = addDays(weekStart, 6);
  const year = weekStart.slice(0, 4) === today.slice(0, 4) ? '' : `, ${last.slice(0, 4)}`;

  return ['Last week', 'This week', 'Next week'][weeksAway + 1] ?? `${periodWords(weekStart, last)}${year}`;
}

/** "just now", "12 min ago", "3 h ago" or "2 days ago" */
export function agoWords(at: Date, now: Date): string {
  const age = now.getTime() - at.getTime();

  if (age < MINUTE) return 'just now';
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  return age < 2 * DAY ? `${Math.floor(age / HOUR)} h ago` : `${Math.floor(age / DAY)} days ago`;
}
