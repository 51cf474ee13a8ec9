import { addDays, type Day, daysBetween } from '@/lib/time/days';
import type { Span } from '@/lib/time/spans';
import { dayAt, localTextOf, parseInstant } from '@/lib/time/zones';

/** The same hours on the wall clock, from another day or in another zone. Undefined if the clocks skip either time. */
export function retime(span: Span & { zone: string }, day: Day, zone: string): Span | undefined {
  const days = daysBetween(dayAt(span.starts_at, span.zone), day);

  // A time in the hour that the clocks repeat would come back as the first of the two.
  if (days === 0 && zone === span.zone) return { starts_at: span.starts_at, ends_at: span.ends_at };

  const [starts_at, ends_at] = [span.starts_at, span.ends_at].map((at) => {
    const [date = '', time] = localTextOf(at, span.zone).split('T');

    return parseInstant(`${addDays(date, days)}T${time}`, zone);
  });

  return starts_at && ends_at && { starts_at, ends_at };
}
