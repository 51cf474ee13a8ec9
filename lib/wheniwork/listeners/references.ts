import { anyOf, insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';

/** The core tables that stand for When I Work's directory, each with a name for a record that it has not described. */
const STAND_INS = {
  regions: 'Unknown region',
  positions: 'Unknown position',
  hospitals: 'Unknown hospital',
  people: 'Unknown doctor',
};

type Directory = keyof typeof STAND_INS;

/** Turns When I Work's id into Locum's. Its 0, which means none, becomes null. */
export type Reference = (wiwId: number) => number | null;

/**
 * A record that is referred to before it has been read gets an inactive stand-in, which its listener fills in later.
 * Dropping the reference instead would put an assigned shift on offer.
 */
export async function loadReferences(tx: Tx, table: Directory, wiwIds: number[]): Promise<Reference> {
  const wanted = [...new Set(wiwIds)].filter((id) => id !== 0);

  const load = async (): Promise<Map<number | null, number>> => {
    const rows = await tx
      .selectFrom(table)
      .select(['id', 'wiw_id'])
      .where('wiw_id', '=', anyOf(wanted))
      .execute();
    return new Map(rows.map((row) => [row.wiw_id, row.id]));
  };

  const known = await load();
  const standIns = wanted
    .filter((id) => !known.has(id))
    .map((wiw_id) => ({ wiw_id, name: STAND_INS[table], is_active: false }));
  await insertMany(tx, table, standIns);

  const ids = standIns.length > 0 ? await load() : known;
  return (wiwId) => ids.get(wiwId) ?? null;
}

export function resolveAll(reference: Reference, wiwIds: number[]): number[] {
  return wiwIds.flatMap((id) => reference(id) ?? []);
}

/** Core records outlive When I Work's, since history refers to them. */
export async function deactivate(tx: Tx, table: Directory, wiwIds: number[]): Promise<void> {
  if (wiwIds.length === 0) return;

  await tx.updateTable(table).set({ is_active: false }).where('wiw_id', '=', anyOf(wiwIds)).execute();
}

/** @deprecated Use `resolveAll`. */
export const allOf = resolveAll;

/** @deprecated Use `loadReferences`. */
export const referencesTo = loadReferences;
