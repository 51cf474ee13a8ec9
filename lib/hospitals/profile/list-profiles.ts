import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type NamedProfile, PROFILE_FIELDS } from './profile';

/** Those of the active hospitals, by name. */
export function listProfiles(db: Db, hospitalIds: number[]): Promise<NamedProfile[]> {
  return db
    .selectFrom('hospitals')
    .select(['id', 'name', ...PROFILE_FIELDS])
    .where('id', '=', anyOf(hospitalIds))
    .where('is_active', '=', true)
    .orderBy('name')
    .orderBy('id')
    .execute();
}
