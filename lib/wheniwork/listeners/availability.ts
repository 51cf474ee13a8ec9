import { anyOf, upsertMany } from '@/db/bulk';
import { addDays } from '@/lib/time/days';
import { after, before, HOUR, type Span } from '@/lib/time/spans';
import { dayAt, startOfDay } from '@/lib/time/zones';
import type { Mirrored } from '../mirror/entity';
import { type Listener, listChangedIds, listVanishedIds } from './listener';
import { loadReferences } from './references';
import { loadUserZones } from './user-zones';

const PREFERRED = 2;

export const availabilityListener: Listener<'wiw_availability_events'> = {
  table: 'wiw_availability_events',
  fields: ['user_id', 'type', 'start_time', 'end_time', 'all_day', 'notes', 'recurrence', 'recurrence_end'],

  async apply(tx, changes) {
    const events = await tx
      .selectFrom('wiw_availability_events')
      .selectAll()
      .where('id', '=', anyOf(listChangedIds(changes)))
      .where('user_id', '<>', 0)
      .execute();

    const person = await loadReferences(
      tx,
      'people',
      events.map(({ user_id }) => user_id),
    );
    const findZone = await loadUserZones(tx);

    const entries = events.map((event) => ({
      wiw_id: event.id,
      doctor_id: person(event.user_id),
      is_preferred: event.type === PREFERRED,
      ...readSpan(event, findZone(event.user_id)),
      time_zone: findZone(event.user_id),
      recurrence: event.recurrence.trim(),
      repeats_until_at: event.recurrence_end,
      note: event.notes,
    }));

    await upsertMany(tx, 'availability', entries, { key: 'wiw_id' });
    await tx
      .deleteFrom('availability')
      .where('wiw_id', '=', anyOf(listVanishedIds(changes, events)))
      .execute();
  },
};

/** Sources disagree on which zone's midnight an all-day event is given in, so it gets the nearest whole days. */
function readSpan(
  { start_time, end_time, all_day }: Mirrored<'wiw_availability_events'>,
  zone: string,
): Span {
  if (!all_day && end_time && end_time > start_time) return { starts_at: start_time, ends_at: end_time };

  const firstDay = dayAt(all_day ? after(start_time, 12 * HOUR - 1) : start_time, zone);
  const endDay = all_day && end_time ? dayAt(before(end_time, 12 * HOUR), zone) : firstDay;

  return {
    starts_at: all_day ? startOfDay(firstDay, zone) : start_time,
    ends_at: startOfDay(addDays(endDay > firstDay ? endDay : firstDay, 1), zone),
  };
}
