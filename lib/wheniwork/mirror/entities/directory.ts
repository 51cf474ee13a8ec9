import { z } from 'zod';
import { code, flag, flagOr, flattenPosition, id, ids, position, text } from '../../api/fields';
import type { Entity } from '../entity';
import { stamps } from './stamps';

export const accounts: Entity<'wiw_accounts'> = {
  table: 'wiw_accounts',
  label: 'account details',
  path: '/2/account',
  listKey: 'accounts',
  itemKey: 'account',
  fields: z.object({ id, company: text, timezone_name: text, type: code }),
};

export const users: Entity<'wiw_users'> = {
  table: 'wiw_users',
  label: 'users',
  path: '/2/users',
  listKey: 'users',
  itemKey: 'user',
  hasDeletedFlag: true,
  query: { show_deleted: true },
  fields: z.object({
    ...stamps,
    role: code,
    email: text,
    first_name: text,
    last_name: text,
    phone_number: text,
    employee_code: text,
    timezone_name: text,
    positions: ids,
    locations: ids,
    activated: flagOr(true),
    is_active: flagOr(true),
    is_hidden: flag,
    is_deleted: flag,
  }),
};

export const locations: Entity<'wiw_locations'> = {
  table: 'wiw_locations',
  label: 'schedules',
  path: '/2/locations',
  listKey: 'locations',
  itemKey: 'location',
  hasDeletedFlag: true,
  fields: z
    .object({ ...stamps, ...position, name: text, address: text, is_deleted: flag })
    .transform(flattenPosition),
};

export const positions: Entity<'wiw_positions'> = {
  table: 'wiw_positions',
  label: 'positions',
  path: '/2/positions',
  listKey: 'positions',
  itemKey: 'position',
  hasDeletedFlag: true,
  query: { show_deleted: true },
  fields: z.object({ ...stamps, name: text, color: text, is_deleted: flag }),
};

export const sites: Entity<'wiw_sites'> = {
  table: 'wiw_sites',
  label: 'job sites',
  path: '/2/sites',
  listKey: 'sites',
  itemKey: 'site',
  hasDeletedFlag: true,
  query: { include_deleted: true },
  fields: z
    .object({
      ...stamps,
      ...position,
      location_id: code,
      name: text,
      description: text,
      address: text,
      is_deleted: flag,
    })
    .transform(flattenPosition),
};

/** The records that others refer to, and that come along with them as side-loads. */
export const DIRECTORY: Entity[] = [locations, positions, sites, users];
