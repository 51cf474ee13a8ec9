import { z } from 'zod';
import { code, date, dateOrNull, decimalOrNull, flag, id, text } from '../../api/fields';
import type { Entity, Mirrored, Windows } from '../entity';
import { stamps } from './stamps';
import { asInstants, BY_YEAR } from './windows';

export type WiwTime = Mirrored<'wiw_times'>;

export const payrolls: Entity<'wiw_payrolls'> = {
  table: 'wiw_payrolls',
  label: 'pay periods',
  path: '/2/payrolls',
  listKey: 'payrolls',
  itemKey: 'payroll',
  windows: { ...BY_YEAR, daysAhead: 60, column: 'start_date', query: asInstants },
  fields: z.object({ ...stamps, start_date: date, end_date: date, is_closed: flag }),
};

const punches: Entity<'wiw_punches'> = {
  table: 'wiw_punches',
  label: 'punches',
  path: '/2/times',
  listKey: 'punches',
  itemKey: 'punch',
  fields: z.object({
    ...stamps,
    time_id: id,
    user_id: code,
    type: code,
    latitude: decimalOrNull,
    longitude: decimalOrNull,
    accuracy: decimalOrNull,
    method_name: text,
    notes: text,
  }),
};

export const TIME_WINDOWS: Windows = { column: 'start_time', days: 60, daysAhead: 30, query: asInstants };

export const times: Entity<'wiw_times'> = {
  table: 'wiw_times',
  label: 'times',
  path: '/2/times',
  listKey: 'times',
  itemKey: 'time',
  hasSideLoads: true,
  windows: TIME_WINDOWS,
  parts: { entity: punches, parentColumn: 'time_id' },
  fields: z.object({
    ...stamps,
    user_id: id,
    creator_id: code,
    shift_id: code,
    location_id: code,
    position_id: code,
    site_id: code,
    start_time: date,
    end_time: dateOrNull,
    notes: text,
    is_approved: flag,
    // In hours. It is only shown beside Locum's own figure, so a bad one is no reason to lose the time.
    rounded_length: decimalOrNull.pipe(z.number().min(0).max(100_000).nullable()).catch(null),
  }),
};
