import type { Tx } from '@/db/transact';
import type { Change } from '../mirror/changes';
import type { Mirrored, MirrorTable, ReadApart } from '../mirror/entity';

/** What is known about the changes beyond the mirror itself. */
export interface IngestContext {
  /** The take on whose behalf they were read. */
  takeId?: number;
  /** Set when they are that take's own doing: the notice that the shift carried while it was open. */
  taken?: { noticeBefore: Date | null };
  /** They are the answers to one of our own pushes. */
  isOwnPush?: boolean;
}

/** Keeps core records in line with one mirror table. It never writes to When I Work, so nothing echoes. */
export interface Listener<T extends MirrorTable = MirrorTable> {
  table: T;
  /** An update to none of these is not passed on. */
  fields: readonly (T extends MirrorTable ? keyof Mirrored<T> | keyof ReadApart : never)[];
  apply(tx: Tx, changes: Change[], context: IngestContext): Promise<void>;
}

/** The fields of a core record that are When I Work's, as its own record has them. */
export type Described = { wiw_id: number } & Record<string, unknown>;

export function listChangedIds(changes: Change[]): number[] {
  return [...new Set(changes.map((change) => change.record_id))];
}

/** For a listener to look again at records that have not just changed. */
export function asChanges(table_name: MirrorTable, ids: number[]): Change[] {
  return ids.map((record_id) => ({ table_name, record_id, event: 'updated', was: {} }));
}

/** The changed records that the mirror no longer holds. */
export function listVanishedIds(changes: Change[], rows: { id: number }[]): number[] {
  const present = new Set(rows.map((row) => row.id));

  return listChangedIds(changes).filter((id) => !present.has(id));
}

/** @deprecated Use `IngestContext`. */
export type Occasion = IngestContext;

/** @deprecated Use `listChangedIds`. */
export const idsOf = listChangedIds;

/** @deprecated Use `listVanishedIds`. */
export const vanishedOf = listVanishedIds;
