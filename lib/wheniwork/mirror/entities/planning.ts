import { z } from 'zod';
import { code, date, dateOrNull, decimal, flag, id, listOf, text } from '../../api/fields';
import type { Entity } from '../entity';
import { stamps } from './stamps';
import { asInstants, BY_YEAR } from './windows';

export const blocks: Entity<'wiw_blocks'> = {
  table: 'wiw_blocks',
  label: 'shift templates',
  path: '/2/blocks',
  listKey: 'blocks',
  itemKey: 'block',
  fields: z.object({
    ...stamps,
    location_id: code,
    position_id: code,
    start_time: text,
    end_time: text,
    break_time: decimal,
    color: text,
    notes: text,
  }),
};

const templateShifts: Entity<'wiw_template_shifts'> = {
  table: 'wiw_template_shifts',
  label: 'shifts of schedule templates',
  path: '/2/templates',
  listKey: 'templateshifts',
  itemKey: 'templateshift',
  fields: z.object({
    ...stamps,
    template_id: id,
    user_id: code,
    location_id: code,
    position_id: code,
    site_id: code,
    start_time: dateOrNull,
    end_time: dateOrNull,
  }),
};

export const templates: Entity<'wiw_templates'> = {
  table: 'wiw_templates',
  label: 'schedule templates',
  path: '/2/templates',
  listKey: 'templates',
  itemKey: 'template',
  parts: { entity: templateShifts, parentColumn: 'template_id' },
  fields: z.object({
    ...stamps,
    name: text,
    description: text,
    user_id: code,
    start_date: dateOrNull,
    end_date: dateOrNull,
  }),
};

export const annotations: Entity<'wiw_annotations'> = {
  table: 'wiw_annotations',
  label: 'annotations',
  path: '/2/annotations',
  listKey: 'annotations',
  itemKey: 'annotation',
  windows: { ...BY_YEAR, column: 'start_date', query: (start_date, end_date) => ({ start_date, end_date }) },
  fields: z.object({
    ...stamps,
    creator_id: code,
    title: text,
    message: text,
    start_date: date,
    end_date: date,
    locations: listOf(id.or(z.object({ id }).transform((location) => location.id))).transform((list) =>
      list.toSorted((a, b) => a - b),
    ),
    all_locations: flag,
    business_closed: flag,
    no_time_off: flag,
    announcement: flag,
  }),
};

export const availabilityEvents: Entity<'wiw_availability_events'> = {
  table: 'wiw_availability_events',
  label: 'availability events',
  path: '/2/availabilityevents',
  listKey: 'availabilityevents',
  itemKey: 'availabilityevent',
  // Without this, only the API user's own. A range of over 95 days is refused.
  query: { include_all: true },
  windows: {
    column: 'start_time',
    repeatsUntil: 'recurrence_end',
    days: 90,
    daysBack: 85,
    daysAhead: 365,
    query: asInstants,
  },
  fields: z.object({
    ...stamps,
    user_id: code,
    type: code,
    start_time: date,
    end_time: dateOrNull,
    all_day: flag,
    notes: text,
    recurrence: text,
    recurrence_end: dateOrNull,
  }),
};
