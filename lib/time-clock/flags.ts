import type { Entry, Punch } from './entry';

export const FLAG_WORDS = {
  off_site: 'Off site',
  uncertain: 'Location uncertain',
  no_location: 'No location',
  offline: 'Offline',
  missed_clock_out: 'Missed clock-out',
  no_shift: 'No shift',
  adjusted: 'Adjusted',
};

export type Flag = keyof typeof FLAG_WORDS;

/** What the office may want to look at before it approves an entry. */
export function flagsOf(entry: Entry, punches: Pick<Punch, 'verdict' | 'is_offline'>[]): Flag[] {
  const flags = [
    ...punches.map((punch) => punch.verdict !== 'on_site' && punch.verdict),
    punches.some((punch) => punch.is_offline) && 'offline',
    entry.missed_at !== null && 'missed_clock_out',
    entry.shift_id === null && 'no_shift',
    entry.adjustment !== null && 'adjusted',
  ] as const;

  return [...new Set(flags.filter((flag) => flag !== false))];
}
