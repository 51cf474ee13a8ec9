const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

// The offset may have only three digits, or "GMT" before it. That of a break's time may have seconds.
const OFFSET = String.raw`(?:Z|GMT|UTC|(?:GMT)?(?<sign>[+-])(?<offsetHours>\d{1,2}):?(?<offsetMinutes>\d{2})(?::00)?)`;
const TIME = String.raw`(?<hour>\d{1,2}):(?<minute>\d{2}):(?<second>\d{2})(?:\.\d+)?`;

// The weekday is skipped, since it is not always the right one. JavaScript adds the zone's name.
const inWords = (date: string): RegExp =>
  new RegExp(String.raw`^(?:\w{3},? )?${date},? (?<year>\d{4}) ${TIME}(?: ${OFFSET})?(?: \([\w ]+\))?$`);

const DAY_FIRST = inWords(String.raw`(?<day>\d{1,2}) (?<month>[A-Za-z]{3})`);
const MONTH_FIRST = inWords(String.raw`(?<month>[A-Za-z]{3}) (?<day>\d{1,2})`);
const ISO = new RegExp(
  String.raw`^(?<year>\d{4})-(?<month>\d{2})-(?<day>\d{2})(?:[T ]${TIME} ?${OFFSET}?)?$`,
);

const NO_DATE = /^$|^0000-00-00|^-0001-| -0{2,3}1 \d{2}:/;

/**
 * Reads any of the ways in which When I Work writes a time. Null stands for its forms of "no date", and undefined for
 * text that is not a date at all. A time with no offset is UTC, as it is wherever one has been seen.
 */
export function parseDate(text: string): Date | null | undefined {
  if (NO_DATE.test(text)) return null;

  const parts = (DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text) ?? ISO.exec(text))?.groups;
  if (!parts) return undefined;

  const part = (name: string): number => Number(parts[name] ?? 0);
  const month = (part('month') || MONTHS.indexOf(parts.month ?? '') + 1) - 1;
  const wall = new Date(
    Date.UTC(part('year'), month, part('day'), part('hour'), part('minute'), part('second')),
  );

  // Date.UTC quietly turns 31 February into March. The last year is left out so that no offset can carry past it.
  const exists =
    wall.getUTCFullYear() === part('year') &&
    wall.getUTCMonth() === month &&
    wall.getUTCDate() === part('day') &&
    wall.getUTCHours() === part('hour') &&
    wall.getUTCMinutes() === part('minute');
  if (!exists || part('year') === 9999) return undefined;

  const offset = (parts.sign === '-' ? -1 : 1) * (part('offsetHours') * 60 + part('offsetMinutes'));
  return new Date(wall.getTime() - offset * 60_000);
}
