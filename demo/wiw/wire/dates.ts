import { FixedOffsetZone, IANAZone } from 'luxon';
import { DAY, HOUR, MINUTE } from '../durations';
import type { NoDateForm, Quirks } from '../quirk-switches';

export type DateStyle = 'rfc2822' | 'iso';

const NO_DATE: Record<NoDateForm, string | null> = {
  null: null,
  empty: '',
  zeros: '0000-00-00 00:00:00',
  'year-minus-one': 'Tue, 29 Nov -001 19:00:00 -0500',
};

const NO_DATE_ROTATION = Object.values(NO_DATE);

interface Offset {
  ms: number;
  text: string;
}

// Asking Intl for an offset costs more than all the rest of writing a shift. Null marks a day when the clocks change.
const offsetsByDay = new Map<string, Map<number, Offset | null>>();

const dayTexts: Record<DateStyle, Map<number, string>> = { iso: new Map(), rfc2822: new Map() };

export function formatDate(instant: number, zone: string, style: DateStyle): string {
  const offset = dayOffset(Math.floor(instant / DAY), zone) ?? exactOffset(instant, zone);
  const local = instant + offset.ms;
  const day = Math.floor(local / DAY);

  return dayText(day, style) + clockText(local - day * DAY) + (style === 'iso' ? '' : ' ') + offset.text;
}

export function formatNoDate(form: Quirks['noDate'], id: number): string | null {
  return form === 'rotate' ? (NO_DATE_ROTATION[id % NO_DATE_ROTATION.length] ?? null) : NO_DATE[form];
}

function dayText(day: number, style: DateStyle): string {
  const known = dayTexts[style].get(day);
  if (known) return known;

  const midnight = new Date(day * DAY);
  const text =
    style === 'iso'
      ? midnight.toISOString().slice(0, -'00:00:00.000Z'.length)
      : midnight.toUTCString().slice(0, -'00:00:00 GMT'.length);
  dayTexts[style].set(day, text);

  return text;
}

function clockText(sinceMidnight: number): string {
  const part = (unit: number) => String(Math.floor(sinceMidnight / unit) % 60).padStart(2, '0');

  return `${part(HOUR)}:${part(MINUTE)}:${part(1000)}`;
}

function dayOffset(day: number, zone: string): Offset | null {
  const offsets = offsetsByDay.get(zone) ?? new Map<number, Offset | null>();

  if (!offsets.has(day)) {
    const first = exactOffset(day * DAY, zone);
    const last = exactOffset((day + 1) * DAY, zone);

    offsetsByDay.set(zone, offsets.set(day, first.ms === last.ms ? first : null));
  }

  return offsets.get(day) ?? null;
}

function exactOffset(instant: number, zone: string): Offset {
  const minutes = IANAZone.create(zone).offset(instant);

  return { ms: minutes * MINUTE, text: FixedOffsetZone.instance(minutes).formatOffset(instant, 'techie') };
}
