import type { PayLine } from '@/lib/payroll/pay-line';
import type { Flag } from '../flags';
import type { Line } from '../timesheet';

/** These need the office even on an entry that is approved. */
const GRAVE: Flag[] = ['overlap', 'differs'];

interface ViewRule {
  name: string;
  shows(line: Line & Pick<PayLine, 'isFrozen' | 'late'>): boolean;
}

/** Which lines the office is looking at. */
export const VIEWS = {
  all: { name: 'All entries', shows: () => true },
  unapproved: liveView('To approve', ({ entry }) => Boolean(entry?.ends_at && !entry.approved_at)),
  flagged: liveView('Flagged', needsLook),
  changed: liveView('Changed after approval', ({ flags }) => flags.includes('changed_after_approval')),
  corrections: liveView('Corrections asked', ({ correction }) => correction?.resolved_at === null),
  running: liveView('No clock-out', ({ entry }) => entry?.ends_at === null),
  missing: liveView('No time recorded', ({ entry }) => !entry),
  deductions: {
    name: 'Paid hours taken back',
    shows: ({ late, paidMinutes }) => late !== undefined && paidMinutes < 0,
  },
} satisfies Record<string, ViewRule>;

export type View = keyof typeof VIEWS;
export const VIEW_NAMES = Object.keys(VIEWS) as View[];

/** Whether pressing Approve would settle something. */
export function canApprove({ entry, flags }: Pick<Line, 'entry' | 'flags'>): boolean {
  if (entry?.deleted_at) return entry.earlier_approval !== null;
  if (flags.includes('overlap') || flags.includes('missed_clock_in')) return false;

  return Boolean(entry?.ends_at && (!entry.approved_at || entry.disputed_at));
}

/** It leaves out frozen lines, about which nothing can be done. */
function liveView(name: string, shows: ViewRule['shows']): ViewRule {
  return { name, shows: (line) => !line.isFrozen && shows(line) };
}

function needsLook({ entry, flags }: Line): boolean {
  const isSettled = entry?.approved_at && !entry.disputed_at;

  return flags.some((flag) => (isSettled ? GRAVE.includes(flag) : flag !== 'adjusted'));
}
