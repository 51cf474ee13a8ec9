import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { CompanyMode } from '@/db/types';
import { getCompany } from './company';

export type Mode = CompanyMode;

export const MODE_NAMES: Mode[] = ['mirror', 'coexist', 'standalone'];

export const MODES: Record<Mode, string> = {
  mirror: 'Locum reads When I Work and never writes to it',
  coexist: 'Locum reads When I Work, and what people do in Locum is written to it',
  standalone: 'Locum is the system of record and does not talk to When I Work',
};

/** `fallback` applies until an admin has chosen. */
export async function getMode(db: Db, fallback: Mode): Promise<Mode> {
  return (await getCompany(db)).mode ?? fallback;
}

/** The mode as it is now, which then cannot change until the transaction ends. */
export async function holdMode(tx: Tx, fallback: Mode): Promise<Mode> {
  return (
    (await tx.selectFrom('company').select('mode').forShare().executeTakeFirstOrThrow()).mode ?? fallback
  );
}

export async function setMode(tx: Tx, mode: Mode): Promise<void> {
  await tx.updateTable('company').set({ mode }).execute();
}

// Core code never compares modes. It asks one of the questions below, so a mode's meaning is written in one place.

/** Whether shifts and time entries may be changed here. */
export function canWriteShifts(mode: Mode): boolean {
  return mode !== 'mirror';
}

/** Whether Locum has the last word on shifts and time entries, so that no other app needs to hear of them. */
export function isSystemOfRecord(mode: Mode): boolean {
  return mode === 'standalone';
}

/** Whether people, hospitals, regions, positions and time off are kept here rather than imported. */
export function ownsDirectory(mode: Mode): boolean {
  return mode === 'standalone';
}

/** Whether changes are pushed to an outside system of record, which must then know every record that they name. */
export function pushesChanges(mode: Mode): boolean {
  return mode === 'coexist';
}

/** Whether a record is the outside system's to change. */
export function isImported(mode: Mode, record: { wiw_id: number | null }): boolean {
  return !ownsDirectory(mode) && record.wiw_id !== null;
}
