import { type Point, pointOf } from '../place';

const NUMBER = String.raw`\d{1,3}(?:\.\d+)?`;
const SIGNED = `(-?${NUMBER})`;

/** A link's pin comes before the middle of its map. */
const IN_LINKS = [
  new RegExp(`!3d${SIGNED}!4d${SIGNED}`),
  new RegExp(`[?&](?:q|query|ll|destination)=${SIGNED}(?:,|%2C)(?:\\+|%20)?${SIGNED}`, 'i'),
  new RegExp(`@${SIGNED},${SIGNED}`),
];

/** Degrees, then perhaps minutes and seconds. */
const ANGLE = `[+-]?${NUMBER}(?: ?°(?: ?${NUMBER} ?'(?: ?${NUMBER} ?")?)?)?`;
const BETWEEN = '(?: ?[,;/] ?| )';

const PAIRS = [
  new RegExp(`^(${ANGLE}(?: ?[NSEW])?)${BETWEEN}(${ANGLE}(?: ?[NSEW])?)$`),
  new RegExp(`^([NSEW] ?${ANGLE})${BETWEEN}([NSEW] ?${ANGLE})$`),
];

/** A position as maps and phones write it, or a link to a map. Undefined for anything else. */
export function readCoordinates(typed: string): Point | undefined {
  const link = findMatch(IN_LINKS, typed);
  const [, first, second] = link ?? findMatch(PAIRS, withPlainMarks(typed)) ?? [];
  if (!first || !second) return undefined;

  const isLongitudeFirst = /[EW]/.test(first);
  const [latitude, longitude] = isLongitudeFirst ? [second, first] : [first, second];
  if (/[EW]/.test(latitude) || /[NS]/.test(longitude)) return undefined;

  return pointOf(readDegrees(latitude), readDegrees(longitude)) ?? undefined;
}

/** "39.7392, -104.9903" */
export function coordinatesWords({ latitude, longitude }: Point): string {
  return `${latitude}, ${longitude}`;
}

function findMatch(patterns: RegExp[], text: string): RegExpExecArray | undefined {
  return patterns.map((pattern) => pattern.exec(text)).find((match) => match !== null);
}

function withPlainMarks(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[\s()[\]]+/g, ' ')
    .trim();
}

function readDegrees(angle: string): number | null {
  const [degrees = 0, minutes = 0, seconds = 0] = angle.match(/[\d.]+/g)?.map(Number) ?? [];
  if (minutes >= 60 || seconds >= 60) return null;

  // Decimal degrees keep every digit, so that a form which is saved untouched moves nothing.
  const size = minutes || seconds ? Number((degrees + minutes / 60 + seconds / 3600).toFixed(6)) : degrees;

  return /[-SW]/.test(angle) ? -size : size;
}
