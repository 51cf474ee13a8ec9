import { z } from 'zod';
import { code, date, dateOrNull, decimal, flag, ids, listOf, text } from '../../api/fields';
import type { Entity, Mirrored } from '../entity';
import { stamps } from './stamps';

export type WiwShift = Mirrored<'wiw_shifts'>;

/** Small enough for an integer column, however it is multiplied on the way to one. */
const modest = z.number().min(0).max(100_000);

const shiftBreak = z.object({ length: decimal, paid: flag });

export const shifts: Entity<'wiw_shifts'> = {
  table: 'wiw_shifts',
  label: 'shifts',
  path: '/2/shifts',
  listKey: 'shifts',
  itemKey: 'shift',
  hasSideLoads: true,
  // Without these, the list holds only the published, assigned shifts of the API user's own schedules.
  query: { unpublished: true, include_open: true, include_allopen: true, all_locations: true },
  fields: z
    .object({
      ...stamps,
      user_id: code,
      location_id: code,
      position_id: code,
      site_id: code,
      block_id: code,
      creator_id: code,
      start_time: date,
      end_time: date,
      break_time: decimal.pipe(modest),
      breaks: listOf(shiftBreak),
      color: text,
      notes: text,
      published: flag,
      published_date: dateOrNull,
      notified_at: dateOrNull,
      alerted: flag,
      acknowledged: flag,
      acknowledged_at: dateOrNull,
      instances: code.pipe(modest),
      linked_users: ids.transform((users) => (users.length > 0 ? users : null)),
      is_shared: flag,
      requires_openshift_approval: flag,
      openshift_approval_request_id: code,
      shiftchain_key: text,
      is_approved_without_time: flag,
    })
    // When I Work's own is_open can be null.
    .transform((shift) => ({ ...shift, is_open: shift.user_id === 0 })),
};

/** Some old rows say 0 and mean 1. */
export function countRowPlaces(shift: Pick<WiwShift, 'instances'>): number {
  return Math.max(shift.instances, 1);
}

/** The places of one shift are rows that agree on all of this. */
export type Work = Pick<WiwShift, 'start_time' | 'end_time' | 'location_id' | 'position_id' | 'site_id'>;

export function isSameWork(a: Work, b: Work): boolean {
  return (
    a.start_time.getTime() === b.start_time.getTime() &&
    a.end_time.getTime() === b.end_time.getTime() &&
    a.location_id === b.location_id &&
    a.position_id === b.position_id &&
    a.site_id === b.site_id
  );
}

/** @deprecated Use `countRowPlaces`. */
export const placesOf = countRowPlaces;
