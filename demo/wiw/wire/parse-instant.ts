import { DateTime } from 'luxon';
import { invalid } from '../refusals';

const RELATIVE = /^([+-]?\d+) (minute|hour|day|week|month|year)s?$/;

/** Text without an offset is local time, not UTC. WIW keeps whole seconds. */
export function parseInstant(text: string, zone: string): number {
  const parsed = [
    DateTime.fromISO(text, { zone }),
    DateTime.fromSQL(text, { zone }),
    DateTime.fromRFC2822(text),
    fromRelative(text.trim(), zone),
  ].find((candidate) => candidate?.isValid);

  if (!parsed) throw invalid(`"${text}" is not a date`);

  return parsed.startOf('second').toMillis();
}

function fromRelative(text: string, zone: string): DateTime | undefined {
  const now = DateTime.now().setZone(zone);
  if (text === 'now') return now;

  const [, amount, unit] = RELATIVE.exec(text) ?? [];

  return unit ? now.plus({ [unit]: Number(amount) }) : undefined;
}
