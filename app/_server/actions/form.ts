import { refresh } from 'next/cache';
import { z } from 'zod';
import type { Reply } from '@/components/ui/forms/action-form';
import { toWholeMetres } from '@/lib/geography/distance';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { readPhone } from '@/lib/text/phone';
import type { Day } from '@/lib/time/days';
import { parseDay } from '@/lib/time/days';
import { readTimeOfDay } from '@/lib/time/time-of-day';
import { zoneNamed } from '@/lib/time/zones';
import { cleanText, LONGEST_REASON } from '../input';

// A form's fields, each with a sentence for when it is wrong. A reader gets all the values that were sent under its name.

type Reader<T> = z.ZodType<T, string[]>;
type Read<Shape extends Record<string, Reader<unknown>>> = z.output<z.ZodObject<Shape>>;

const MOST_VALUES = 1000;

/** The form's values, or a reply that names the first thing wrong with them. */
export function readForm<Shape extends Record<string, Reader<unknown>>>(
  form: FormData | URLSearchParams,
  shape: Shape,
): Read<Shape> | { problem: string } {
  const given = Object.keys(shape).map((name) => [
    name,
    form.getAll(name).slice(0, MOST_VALUES).map(cleanText),
  ]);
  const { data, error } = z.object(shape).safeParse(Object.fromEntries(given));

  return data ?? { problem: error?.issues[0]?.message ?? 'The form could not be read.' };
}

/** The last value counts, so that a button can replace a hidden one. `parse` gives undefined for a bad value. */
export function single<T>(problem: string, parse: (text: string) => T | undefined): Reader<T> {
  return z.array(z.string()).transform((values, context) => {
    const value = parse(values.at(-1) ?? '');
    if (value !== undefined) return value;

    context.addIssue({ code: 'custom', message: problem });

    return z.NEVER;
  });
}

const numberIn = (text: string, min: number, max: number): number | undefined =>
  text !== '' && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;

export const field = {
  text: (label: string, longest: number): Reader<string> =>
    single(`${label} can be at most ${longest} characters long.`, (text) =>
      text.length <= longest ? text : undefined,
    ),

  name: (label: string): Reader<string> =>
    single(`${label} is needed, and can be at most 100 characters long.`, (text) =>
      text && text.length <= 100 ? text.replace(/\s+/g, ' ') : undefined,
    ),

  whole: (label: string, min: number, max: number, blank?: number): Reader<number> =>
    single(`${label} must be a whole number from ${min} to ${max}.`, (text) =>
      text === '' ? blank : /^\d+$/.test(text) ? numberIn(text, min, max) : undefined,
    ),

  numberOrNone: (label: string, min: number, max: number): Reader<number | null> =>
    single(`${label} must be a number from ${min} to ${max}, or empty.`, (text) =>
      text ? numberIn(text, min, max) : null,
    ),

  /** Typed in hours, with decimals, and read as whole minutes. */
  hoursOrNone: (label: string, most: number): Reader<number | null> =>
    single(`${label} must be a number of hours above 0 and up to ${most}, or empty.`, (text) => {
      if (text === '') return null;

      const minutes = /^\d*\.?\d*$/.test(text) ? Math.round(Number(text) * 60) : 0;

      return minutes > 0 && minutes <= most * 60 ? minutes : undefined;
    }),

  /** Typed in feet, and read as whole metres. */
  radiusOrNone: single('The radius must be a number of feet from 30 to 165,000.', (text) => {
    if (text === '') return null;

    const feet = numberIn(text.replaceAll(',', ''), 30, 165_000);

    return feet && toWholeMetres(feet);
  }),

  /** As it is stored, or empty. */
  phone: single(
    'That does not look like a phone number. Give it with its area code, like (919) 555-0142.',
    (text) => text && readPhone(text),
  ),

  id: (label: string): Reader<number> => single(`Choose ${label}.`, parseId),
  idOrNone: (label: string): Reader<number | null> =>
    single(`Choose ${label}.`, (text) => (text ? parseId(text) : null)),
  day: (label: string): Reader<Day> => single(`${label} must be a date.`, parseDay),
  dayOrNone: (label: string): Reader<Day | null> =>
    single(`${label} must be a date.`, (text) => (text ? parseDay(text) : null)),

  time: (label: string): Reader<string> =>
    single(`${label} must be a time of day, like 08:30 or 8:30 pm.`, readTimeOfDay),

  zone: single('That is not a time zone. They are named like America/New_York.', (text) =>
    text ? zoneNamed(text) : null,
  ),

  oneOf: <const T extends string>(label: string, names: readonly T[]): Reader<T> =>
    single(`Choose ${label}.`, (text) => names.find((name) => name === text.toLowerCase())),

  checked: z.array(z.string()).transform((values) => values.length > 0),
  ids: z
    .array(z.string())
    .transform((values) => [...new Set(values.flatMap((text) => parseId(text) ?? []))].sort((a, b) => a - b)),
};

export const REASON: Reader<string> = field.text('The reason', LONGEST_REASON);

/** Shows a refusal, or else the page as it now is. */
export function replyTo(result: unknown, done?: string): Reply {
  // Someone who is told to look again must have the new version to look at.
  if (!isRefusal(result) || result.refused === 'changed') refresh();
  if (isRefusal(result)) return { problem: result.message };

  return done ? { done } : undefined;
}
