/** A record of Locum's that When I Work is behind on. */
export interface Outstanding {
  table: 'shifts' | 'time_entries' | 'requests';
  id: number;
  /** For one that has no page of its own. */
  name?: string;
  isNew: boolean;
  /** It was cancelled or deleted here, and will be deleted there. */
  isRemoved?: boolean;
  /** Why When I Work cannot take it. Its push is then parked, which keeps scans from overwriting the record. */
  obstacle?: string;
  /** What has to be queued ahead of all the changes, if anything. */
  prepare?(): Promise<void>;
  queue(): Promise<void>;
}

/** What the outbox says was done. */
export const CHANGED = 'Changed without When I Work';
