import type { Tx } from '@/db/transact';
import { type Refusal, refuser } from '@/lib/refusal';
import { type Mode, ownsDirectory } from './mode';

export const MOST_TIME_OFF_TYPES = 30;
export const LONGEST_TIME_OFF_TYPE = 60;

const refuse = refuser({
  no_types: 'Name at least one kind of time off.',
  too_many_types: `There can be at most ${MOST_TIME_OFF_TYPES} kinds of time off.`,
  type_too_long: `A kind of time off can be at most ${LONGEST_TIME_OFF_TYPE} characters long.`,
});

export interface RequestSettings {
  approves_handovers: boolean;
  /** As they were typed. They are When I Work's until the cutover, and are left as they are. */
  time_off_types?: string[];
}

/** Requests that have been made keep their kind of time off, and a handover that has been accepted still waits. */
export async function saveRequestSettings(
  tx: Tx,
  mode: Mode,
  { approves_handovers, time_off_types: typed }: RequestSettings,
): Promise<Refusal | undefined> {
  const time_off_types = typed && ownsDirectory(mode) ? tidyTypes(typed) : undefined;

  if (time_off_types?.length === 0) return refuse('no_types');
  if (time_off_types && time_off_types.length > MOST_TIME_OFF_TYPES) return refuse('too_many_types');
  if (time_off_types?.some((type) => type.length > LONGEST_TIME_OFF_TYPE)) return refuse('type_too_long');

  await tx.updateTable('company').set({ approves_handovers, time_off_types }).execute();

  return undefined;
}

/** Of two that differ only in letter case, the first stays. */
export function tidyTypes(typed: string[]): string[] {
  const types = new Map<string, string>();

  for (const line of typed) {
    const type = line.trim().replace(/\s+/g, ' ');
    if (type && !types.has(type.toLowerCase())) types.set(type.toLowerCase(), type);
  }

  return [...types.values()];
}
