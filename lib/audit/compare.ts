import type { Db } from '@/db/client';
import type { FieldChange } from './fields';
import { wordingFor } from './fields';
import { CORE_KINDS, kindOf } from './kinds';
import type { Values } from './rows';

/** Two versions of some of a core record's fields, side by side in words. */
export async function compareVersions(
  db: Db,
  table: string,
  theirs: object,
  ours: object,
  zone: string,
): Promise<FieldChange[]> {
  const kind = kindOf(CORE_KINDS, table);
  const [was, now]: Values[] = JSON.parse(JSON.stringify([theirs, ours]));

  const wording = await wordingFor(db, [
    { kind, values: was },
    { kind, values: now },
  ]);

  return wording.changes(kind, was ?? {}, now ?? {}, zone);
}
