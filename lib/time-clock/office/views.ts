import type { Flag } from '../flags';
import type { Line } from '../timesheet';

/** These need the office even on an entry that is approved. */
const GRAVE: Flag[] = ['overlap', 'differs'];

/** Which lines the office is looking at. */
export const VIEWS = {
  all: { name: 'All entries', shows: () => true },
  unapproved: { name: 'To approve', shows: ({ entry }) => Boolean(entry?.ends_at && !entry.approved_at) },
  flagged: { name: 'Flagged', shows: needsLook },
  changed: { name: 'Changed after approval', shows: ({ flags }) => flags.includes('changed_after_approval') },
  corrections: { name: 'Corrections asked', shows: ({ correction }) => correction?.resolved_at === null },
  running: { name: 'No clock-out', shows: ({ entry }) => entry?.ends_at === null },
  missing: { name: 'No time recorded', shows: ({ entry }) => !entry },
} satisfies Record<string, { name: string; shows(line: Line): boolean }>;

export type View = keyof typeof VIEWS;
export const VIEW_NAMES = Object.keys(VIEWS) as View[];

/** Whether pressing Approve would settle something. */
export function canApprove({ entry, flags }: Pick<Line, 'entry' | 'flags'>): boolean {
  if (entry?.deleted_at) return entry.earlier_approval !== null;
  if (flags.includes('overlap') || flags.includes('missed_clock_in')) return false;

  return Boolean(entry?.ends_at && (!entry.approved_at || entry.disputed_at));
}

function needsLook({ entry, flags }: Line): boolean {
  const isSettled = entry?.approved_at && !entry.disputed_at;

  return flags.some((flag) => (isSettled ? GRAVE.includes(flag) : flag !== 'adjusted'));
}
