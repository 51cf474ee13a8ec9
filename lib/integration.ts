import type { Actor, Tx } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import type { Mode } from '@/lib/company/mode';
import { CANNOT_CHECK, type LiveCheck } from '@/lib/doctor-requests/answer/context';
import type { Courier } from '@/lib/outbox/message';
import { discardMessage } from '@/lib/outbox/resolve';
import { absentRoster, type Roster } from '@/lib/shifts/takes/roster';

/** How up to date one kind of scan is. */
export interface Freshness {
  kind: ScanKind;
  /** "Full shift scan" */
  name: string;
  /** When what it covers was last read to the end. */
  freshAt: Date | null;
  isStale: boolean;
  /** Its schedule has not even started it, or its last run was cut short. */
  isOverdue: boolean;
}

/** All that core code may ask of an outside system of record. */
export interface Integration {
  /** Whether this process has the settings to reach it. */
  isConfigured: boolean;
  /** The admin page that changes the mode. */
  transitionPath?: string;
  /** Decides takes, unless Locum is the system of record. */
  roster: Roster;
  /** Is asked before a request is answered, unless Locum is the system of record. */
  liveCheck: LiveCheck;
  /** Delivers the outbox's pushes. Without one they wait. */
  pushCourier?: Courier;
  /** Gives up on an outbox message, and undoes whatever depended on its delivery. */
  discardMessage(tx: Tx, mode: Mode, by: Actor, id: number): Promise<void>;
  /** By the shift's id: what changing it may undo over there. */
  listEditWarnings(shiftIds: number[]): Promise<Map<number, string>>;
  /** Empty when nothing is being scanned. */
  listFreshness(): Promise<Freshness[]>;
  /** Every clock-in that was made over there before this moment has been read. With no other app, `now`. */
  findClockInsKnownUntil(now: Date): Promise<Date>;
  /** The batches of deletions that wait for an admin to confirm them. */
  countHeldDeletions(): Promise<number>;
  /** When the first import ended. */
  findImportEnd(): Promise<Date | null>;
  /** Asks for overdue scans, and alerts the admins to stale ones. True when it queued an alert. */
  checkScans(): Promise<boolean>;
}

export const NO_INTEGRATION: Integration = {
  isConfigured: false,
  roster: absentRoster,
  liveCheck: CANNOT_CHECK,
  discardMessage: async (tx, _mode, by, id) => void (await discardMessage(tx, by, id)),
  listEditWarnings: async () => new Map(),
  listFreshness: async () => [],
  findClockInsKnownUntil: async (now) => now,
  countHeldDeletions: async () => 0,
  findImportEnd: async () => null,
  checkScans: async () => false,
};
