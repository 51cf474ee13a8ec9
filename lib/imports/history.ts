import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Imports } from '@/db/types';
import type { Person } from '@/lib/people/person';
import type { KindName } from './preview';

export interface PastImport extends Selectable<Imports> {
  kind: KindName;
}

/** The latest first, from the one before `beforeId`. A manager sees only their own. */
export function listImports(
  db: Db,
  manager: Person | undefined,
  limit: number,
  beforeId?: number,
): Promise<PastImport[]> {
  return db
    .selectFrom('imports')
    .selectAll()
    .$narrowType<{ kind: KindName }>()
    .$if(manager !== undefined, (query) => query.where('requested_by', '=', manager?.id ?? 0))
    .$if(beforeId !== undefined, (query) => query.where('id', '<', beforeId ?? 0))
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
}
