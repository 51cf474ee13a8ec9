import type { Db } from '@/db/client';
import type { FieldChange } from './fields';
import { loadWording } from './fields';
import { CORE_KINDS, getRecordKind } from './kinds';
import type { Values } from './rows';

/** Two versions of some of a core record's fields, side by side in words. */
export async function compareVersions(
  db: Db,
  table: string,
  theirs: object,
  ours: object,
  zone: string,
): Promise<FieldChange[]> {
  const kind = getRecordKind(CORE_KINDS, table);
  const [was, now]: Values[] = JSON.parse(JSON.stringify([theirs, ours]));

  const wording = await loadWording(db, [
    { kind, values: was },
    { kind, values: now },
  ]);

  return wording.changes(kind, was ?? {}, now ?? {}, zone);
}
