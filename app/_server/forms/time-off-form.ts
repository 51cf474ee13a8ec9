import type { TypedPeriod } from '@/lib/time-off/period';
import { field, readForm } from '../actions/form';
import { readTextField } from '../input';

/** The days of time off, and its hours if it has any. With no last day it is for one day. */
export function readTypedPeriod(form: FormData | URLSearchParams): TypedPeriod | { problem: string } {
  const days = readForm(form, { first: field.day('The first day'), last: field.dayOrNone('The last day') });
  if ('problem' in days) return days;

  const hours = readHours(form);
  if ('problem' in hours) return hours;

  return { firstDay: days.first, lastDay: days.last ?? days.first, ...hours };
}

/** Either may be left empty. */
export function readHours(
  form: FormData | URLSearchParams,
): Pick<TypedPeriod, 'from' | 'until'> | { problem: string } {
  const hours: Pick<TypedPeriod, 'from' | 'until'> = {};

  for (const [name, label] of [
    ['from', 'The start'],
    ['until', 'The end'],
  ] as const) {
    if (!readTextField(form, name)) continue;

    const given = readForm(new URLSearchParams({ time: readTextField(form, name) }), {
      time: field.time(label),
    });
    if ('problem' in given) return given;

    hours[name] = given.time;
  }

  return hours;
}
