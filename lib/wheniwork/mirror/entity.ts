import type { Selectable } from 'kysely';
import type { z } from 'zod';
import type { DB } from '@/db/types';
import type { MirrorTable } from '@/lib/audit/mirror-history';
import type { Query } from '../api/client';

export type { MirrorTable };

/** What a time's own record does not say. */
export type ReadApart = Pick<Selectable<DB['wiw_times']>, 'worked_breaks' | 'breaks_known_at'>;

/** A record as When I Work shapes it, cut down to the fields that Locum keeps. */
export type Mirrored<T extends MirrorTable> = Omit<
  Selectable<DB[T]>,
  'synced_at' | 'digest' | keyof ReadApart
> & {
  id: number;
};

/** One kind of record in When I Work, and how to read it. */
export interface Entity<T extends MirrorTable = MirrorTable> {
  table: T;
  /** What people call several of them. */
  label: string;
  path: string;
  /** The keys under which an answer holds several of them, and one. */
  listKey: string;
  itemKey: string;
  /** What a list must be asked in order to leave nothing out. */
  query?: Query;
  /** An allow-list: a field that is not named here is dropped unread, wages and billing data among them. */
  fields: z.ZodType<Mirrored<T>>;
  /** Its records stay, flagged, when they are deleted. */
  hasDeletedFlag?: true;
  paging?: { firstPage: number; limit: number };
  windows?: Windows;
  /** Its list brings along the users, places and shifts that its records name, unless it is asked not to. */
  hasSideLoads?: true;
  /** Records that have no list of their own, and come and go with these. */
  parts?: { entity: Entity; parentColumn: string };
}

/** For a list that shows only a range of time. */
export interface Windows {
  /** The column that places a record in time. */
  column: string;
  /** For a list that also shows the series that began earlier and still repeat: the column with their last time. */
  repeatsUntil?: string;
  days: number;
  /** How far back to read, if not to the account's beginning. */
  daysBack?: number;
  daysAhead: number;
  query(start: Date, end: Date): Query;
}
