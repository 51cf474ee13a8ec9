// The forms that When I Work's values take on the wire. Each reader accepts every form that has been seen, treats a
// missing value as the empty one, and yields only what PostgreSQL can store.
import { z } from 'zod';
import { parseDate } from './dates';

const numeric = z
  .union([
    z.number(),
    z
      .string()
      .regex(/^-?\d+(\.\d+)?$/)
      .transform(Number),
  ])
  .pipe(z.number());
const blank = z.literal([null, undefined, '']);

export const wholeNumber: z.ZodType<number> = numeric.pipe(z.int());

export const id: z.ZodType<number> = wholeNumber.pipe(z.number().positive());

/** The id of a related record, a role or a status. 0 is none. */
export const code: z.ZodType<number> = wholeNumber.or(blank.transform(() => 0)).default(0);

export const decimalOrNull: z.ZodType<number | null> = numeric.or(blank.transform(() => null)).default(null);

export const decimal: z.ZodType<number> = decimalOrNull.transform((value) => value ?? 0);

export const flag: z.ZodType<boolean> = flagOr(false);

export const text: z.ZodType<string> = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) =>
    String(value ?? '')
      .replaceAll('\0', '')
      .toWellFormed(),
  );

export const dateOrNull: z.ZodType<Date | null> = z
  .string()
  .nullish()
  .transform((value, context) => {
    const parsed = parseDate(value?.trim() ?? '');
    if (parsed !== undefined) return parsed;

    context.addIssue({ code: 'custom', message: 'not a date' });
    return z.NEVER;
  });

export const date: z.ZodType<Date> = dateOrNull.pipe(z.date('no date'));

/** Sorted, so that a change of order is no change. */
export const ids: z.ZodType<number[]> = listOf(wholeNumber).transform((list) =>
  [...new Set(list)].sort((a, b) => a - b),
);

export function flagOr(fallback: boolean): z.ZodType<boolean> {
  return z
    .union([z.boolean(), numeric.transform(Boolean), blank.transform(() => fallback)])
    .default(fallback);
}

export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((list) => list ?? []);
}

/** Older records have only `coordinates`, as two strings. */
export const position = {
  latitude: decimalOrNull,
  longitude: decimalOrNull,
  coordinates: listOf(decimalOrNull).catch([]),
};

type Position = z.output<z.ZodObject<typeof position>>;

export function flattenPosition<T extends Position>({ coordinates, ...record }: T): Omit<T, 'coordinates'> {
  return {
    ...record,
    latitude: record.latitude || (coordinates[0] ?? null),
    longitude: record.longitude || (coordinates[1] ?? null),
  };
}
