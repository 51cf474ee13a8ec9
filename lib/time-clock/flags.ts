import type { Span } from '@/lib/time/spans';
import { isTyped, isUnended } from './entries/breaks';
import { compareWithShift } from './entries/doubts';
import type { Entry, Punch } from './entry';
import { isContradictory, isOfBreak, isRepeat, type Mark } from './punches/stints';

/** The files of closed periods are written from these, so a word that has been released stays as it is. */
export const FLAG_WORDS = {
  changed_after_approval: 'Changed after approval',
  deleted: 'Deleted',
  overlap: 'Overlap',
  conflict: 'Conflicting punches',
  two_doctors: 'Two doctors on one shift',
  over_long: 'Much longer than its shift',
  outside_shift: 'Outside its shift',
  differs: 'Differs in When I Work',
  unsent: 'Not in When I Work',
  missed_clock_in: 'Missed clock-in',
  unended_break: 'Break not ended',
  two_breaks: 'Typed and punched breaks',
  off_site: 'Off site',
  uncertain: 'Location uncertain',
  no_location: 'No location',
  offline: 'Offline',
  missed_clock_out: 'Missed clock-out',
  no_shift: 'No shift',
  adjusted: 'Adjusted',
};

export type Flag = keyof typeof FLAG_WORDS;

/** What an entry cannot tell of itself. */
export interface Surroundings {
  isOverlapping?: boolean;
  hasOtherDoctor?: boolean;
  shift?: Span;
  /** Why a change to it is parked: the system of record has other times, or would not take these. */
  parkedFor?: 'differs' | 'unsent' | null;
}

type Flagging = Pick<Punch, 'verdict' | 'is_offline'> & Partial<Mark>;

/** What the office may want to look at before it approves an entry, gravest first. */
export function listFlags(entry: Entry, punches: Flagging[], surroundings: Surroundings = {}): Flag[] {
  const marks = punches.filter((punch): punch is Flagging & Mark =>
    Boolean(punch.direction && punch.punched_at),
  );
  const located = punches.filter(({ direction = 'in' }) => !isOfBreak({ direction }));
  const hasNoLength = entry.ends_at?.getTime() === entry.starts_at.getTime();

  const flags = [
    entry.earlier_approval !== null && 'changed_after_approval',
    entry.deleted_at !== null && 'deleted',
    surroundings.isOverlapping === true && 'overlap',
    (entry.disputed_at !== null || isContradictory(marks) || hasStrayBreakPunch(entry, marks)) && 'conflict',
    ...listDoubts(entry, surroundings),
    surroundings.parkedFor ?? (entry.kept_here !== null && 'unsent'),
    hasNoLength &&
      marks.length > 0 &&
      !marks.some(({ direction }) => direction === 'in') &&
      'missed_clock_in',
    entry.ends_at !== null && entry.breaks_taken.some(isUnended) && 'unended_break',
    entry.breaks_taken.some(isTyped) &&
      entry.breaks_taken.some(({ start, isPaid }) => start && !isPaid) &&
      'two_breaks',
    ...located.map((punch) => punch.verdict !== 'on_site' && punch.verdict),
    punches.some((punch) => punch.is_offline) && 'offline',
    entry.missed_at !== null && 'missed_clock_out',
    entry.shift_id === null && 'no_shift',
    entry.adjustment !== null && 'adjusted',
  ] as const;

  return [...new Set(flags.filter((flag) => flag !== false))];
}

function listDoubts(
  { starts_at, ends_at, deleted_at }: Entry,
  { shift, hasOtherDoctor }: Surroundings,
): Flag[] {
  if (!shift || !ends_at || deleted_at) return [];

  return [
    ...(hasOtherDoctor ? ['two_doctors' as const] : []),
    ...compareWithShift({ starts_at, ends_at }, shift),
  ];
}

/** One that starts or ends none of the entry's breaks, or lies outside the entry. An adjustment has settled those. */
function hasStrayBreakPunch({ breaks_taken, adjustment, starts_at, ends_at }: Entry, marks: Mark[]): boolean {
  const isStray = ({ direction, punched_at }: Mark): boolean =>
    punched_at < starts_at ||
    (ends_at !== null && punched_at > ends_at) ||
    !breaks_taken.some(({ start, end }) =>
      isRepeat(new Date((direction === 'break_start' ? start : end) ?? 0), punched_at),
    );

  return adjustment === null && marks.filter(isOfBreak).some(isStray);
}

/** @deprecated Use `listFlags`. */
export const flagsOf = listFlags;
