import { z } from 'zod';
import { findById } from '../lookup';
import { invalid } from '../refusals';
import type { Call } from './route';

/** WIW takes ids as numbers or as strings. */
export const Id = z.union([z.int().nonnegative(), z.string().regex(/^\d+$/).transform(Number)]);

export const Flag = z.union([z.boolean(), z.literal([0, 1]).transform(Boolean)]);

const RELATIONS = [
  ['user_id', 'users'],
  ['shift_id', 'shifts'],
  ['location_id', 'locations'],
  ['position_id', 'positions'],
  ['site_id', 'sites'],
] as const;

type Relations = Partial<Record<(typeof RELATIONS)[number][0], number>>;

export function checkRelations({ world }: Call, fields: Relations): void {
  for (const [field, list] of RELATIONS) {
    const id = fields[field];
    if (!id) continue;

    const record = findById<{ id: number; is_deleted?: boolean }>(world.account[list], id);
    if (!record || record.is_deleted) throw invalid(`Unknown ${field}`);
  }
}
