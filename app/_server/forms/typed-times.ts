import { NOT_A_TIME, parseInstant } from '@/lib/time/zones';
import type { TypedTimes } from '@/lib/time-clock/entries/typed-times';
import { type Entry, zoneOfEntry } from '@/lib/time-clock/entry';
import { field, readForm, single } from '../actions/form';
import { locum } from '../locum';

const FIELDS = {
  start: field.text('The start', 30),
  end: field.text('The end', 30),
  break: single('The break must be a whole number of minutes, or empty.', (text) => {
    if (text === '') return null;

    return /^\d{1,4}$/.test(text) ? Number(text) : undefined;
  }),
};

/** A form's start, end and unpaid break, by the clock of the entry's hospital. */
export async function readTimes(
  form: FormData,
  entry?: Pick<Entry, 'shift_id'>,
): Promise<TypedTimes | { problem: string }> {
  const given = readForm(form, FIELDS);
  if ('problem' in given) return given;
  if (!given.start || !given.end) return { problem: 'Give both the start and the end.' };

  const zone = await zoneOfEntry(locum().db, entry);
  const [starts_at, ends_at] = [parseInstant(given.start, zone), parseInstant(given.end, zone)];

  return starts_at && ends_at ? { starts_at, ends_at, breakMinutes: given.break } : { problem: NOT_A_TIME };
}
