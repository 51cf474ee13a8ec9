import { cachedZone } from '@/lib/time/cached-zone';
import { zoneNamed } from '@/lib/time/zones';
import { type Misread, misread } from './misread';
import { plainText } from './plain-text';

const AMERICAN_ZONES: [name: RegExp, zone: string][] = [
  [/^(?:e[sd]?t|eastern)$/, 'America/New_York'],
  [/^(?:c[sd]?t|central)$/, 'America/Chicago'],
  [/^(?:m[sd]?t|mountain)$/, 'America/Denver'],
  [/^(?:p[sd]?t|pacific)$/, 'America/Los_Angeles'],
  [/^(?:ak[sd]?t|alaskan?)$/, 'America/Anchorage'],
  [/^(?:ha?[sd]?t|hawaii(?:an|-aleutian)?)$/, 'Pacific/Honolulu'],
  [/^(?:ast|atlantic|puerto rico)$/, 'America/Puerto_Rico'],
  [/^(?:az|arizona)$/, 'America/Phoenix'],
  [/^(?:chst|chamorro|guam)$/, 'Pacific/Guam'],
];

const UTC = /^(?:z|utc|gmt)$/;
const OFFSET =
  /^(?:(?:utc|gmt) ?(?=[+-])|(?=[+-]\d\d))(?<sign>[+-])(?<hours>0?\d|1[0-4]):?(?<minutes>00|30|45)?$/;
const IANA_NAME = /^[a-z]+\/[a-z][\w /+-]*$/;

const NOT_A_ZONE = 'is not a time zone. Write it like Eastern or America/New_York.';

const MOST_NAMES_KEPT = 1000;
const properNames = new Map<string, string | undefined>();

/** Whether a typed zone has the same wall clock, at that instant, as the IANA `zone`. */
export function isSameZone(typed: string, zone: string, at: Date): boolean | Misread {
  const text = plainText(typed).toLowerCase();
  const offset = offsetAt(zone, at.getTime());

  const typedOffset = readOffset(text);
  if (typedOffset !== undefined) return typedOffset === offset;

  const american = findAmericanZone(text);
  const named = american ?? findProperName(text);
  if (!named) return misread(typed, NOT_A_ZONE);
  if (offsetAt(named, at.getTime()) === offset) return true;

  // Phoenix is on Mountain time all year, though in summer its clocks differ from Denver's.
  const winter = Date.UTC(at.getUTCFullYear(), 0, 15);
  const isRegion = american !== undefined && american !== 'America/Phoenix' && !/dt$|daylight/.test(text);

  return isRegion && offsetAt(named, winter) === offsetAt(zone, winter);
}

/** The IANA name of a zone that is typed by that, or as Americans say it. */
export function readZone(typed: string): string | Misread {
  const text = plainText(typed).toLowerCase();

  return findAmericanZone(text) ?? findProperName(text.replaceAll(' ', '_')) ?? misread(typed, NOT_A_ZONE);
}

/** By its shape alone, to tell a zone after a time from other words. */
export function looksLikeZone(plain: string): boolean {
  const text = plain.toLowerCase();

  return readOffset(text) !== undefined || findAmericanZone(text) !== undefined || IANA_NAME.test(text);
}

function offsetAt(zone: string, milliseconds: number): number {
  return cachedZone(zone).offset(milliseconds);
}

function readOffset(text: string): number | undefined {
  if (UTC.test(text)) return 0;

  const parts = OFFSET.exec(text)?.groups;

  return parts && (parts.sign === '-' ? -1 : 1) * (Number(parts.hours) * 60 + Number(parts.minutes ?? 0));
}

/** Also as menus have it: "(GMT-05:00) Eastern Time (US & Canada)". */
function findAmericanZone(text: string): string | undefined {
  const name = text.replace(/\([^()]*\)|\b(?:us|standard|daylight|savings?|time|zone)\b|\./g, '').trim();

  return AMERICAN_ZONES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Kept, because Intl builds a formatter to answer. */
function findProperName(text: string): string | undefined {
  if (!IANA_NAME.test(text)) return undefined;

  if (properNames.size > MOST_NAMES_KEPT) properNames.clear();
  if (!properNames.has(text)) properNames.set(text, zoneNamed(text));

  return properNames.get(text);
}
