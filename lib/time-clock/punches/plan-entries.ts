// How a doctor's entries change when one more punch is known. Pure.
import { isSameValue, pick } from '@/lib/records';
import {
  type Break,
  countBreakMinutes,
  isSameBreak,
  isTyped,
  isUnended,
  sortBreaks,
  withoutBreaks,
} from '../entries/breaks';
import type { Entry, OpenEntry, Punch } from '../entry';
import {
  isContradictory,
  isOfBreak,
  type Mark,
  pairIntoBreaks,
  pairIntoStints,
  type Stint,
  sortByTime,
} from './stints';

export interface PunchedEntry {
  entry: OpenEntry;
  punches: Punch[];
}

/** One entry, as it is to be. */
export interface EntryPlan {
  /** Missing for a new one. */
  before?: OpenEntry;
  facts: Pick<Entry, 'starts_at' | 'ends_at' | 'breaks_taken' | 'notes'> &
    Pick<Entry, 'typed_starts_at' | 'typed_ends_at' | 'overruled_punch_ids'>;
  /** The stored punches that belong to it. */
  punchIds: number[];
  hasNewPunch: boolean;
  /** The new punch disagrees with times that somebody has typed or approved. */
  isDisputed: boolean;
}

type NotedMark = Mark & { id?: number; note?: string };

interface Source extends PunchedEntry {
  marks: NotedMark[];
  overruled: number[];
}

/** `entries` are those that the punch may bear on, in order of time. Those that have no plan stay as they are. */
export function planEntries(entries: PunchedEntry[], punch: NotedMark): EntryPlan[] {
  const sources = choosePool(entries.map(readMarks), punch);
  const stints = pairIntoStints([...sources.flatMap(({ marks }) => marks), punch]);
  const keepers = matchStints(sources, stints);

  const removedBreaks = sources.flatMap(({ entry, punches }) =>
    withoutBreaks(pairIntoBreaks(punches), entry.breaks_taken),
  );

  return stints.map((stint) => {
    const source = keepers.get(stint);
    const hasNewPunch = stint.marks.includes(punch);
    const added = hasNewPunch ? punch : undefined;
    const typed = (direction: Mark['direction']): Date | null =>
      stint.marks.find((mark) => mark.isTyped && mark.direction === direction)?.punched_at ?? null;

    // Where the punch changes approved times, the approval's lapse says so already.
    const staysApproved = source?.entry.approved_at && isSameValue(toSpan(source.entry), toSpan(stint));
    const isVouchedFor = Boolean(staysApproved) || stint.marks.some((mark) => mark.isTyped);
    const isTypedSplit = source?.marks.some((mark) => mark.isTyped && !stint.marks.includes(mark)) ?? false;
    const isAtOdds = isOfBreak(punch)
      ? disputesTypedBreak(source, stint) || (isVouchedFor && isOutside(punch, stint))
      : isVouchedFor && isContradictory(stint.marks);

    return {
      before: source?.entry,
      facts: {
        ...pick(stint, ['starts_at', 'ends_at']),
        breaks_taken: withPunchedBreaks(
          source,
          withoutBreaks(pairIntoBreaks(stint.marks), removedBreaks),
          added,
        ),
        notes: mergeNotes(source, stint, added),
        typed_starts_at: typed('in'),
        typed_ends_at: typed('out'),
        overruled_punch_ids: source?.overruled ?? [],
      },
      punchIds: stint.marks.flatMap((mark) => mark.id ?? []),
      hasNewPunch,
      isDisputed: isTypedSplit || (hasNewPunch && isAtOdds),
    };
  });
}

/**
 * An entry whose times are not what its marks give has been set by hand, in either app. Its times then take the place
 * of the punches that it had, which whoever set them could see.
 */
function readMarks({ entry, punches }: PunchedEntry): Source {
  const overruled = entry.overruled_punch_ids;
  const marks = [
    ...typedMarks(entry.typed_starts_at, entry.typed_ends_at),
    ...punches.filter(({ id }) => !overruled.includes(id)),
  ];

  const asPunched = { entry, punches, marks, overruled };
  if (isReproduced([asPunched])) return asPunched;

  return {
    entry,
    punches,
    marks: [...typedMarks(entry.starts_at, entry.ends_at), ...punches.filter(isOfBreak)],
    overruled: punches.filter((punch) => !isOfBreak(punch)).map(({ id }) => id),
  };
}

function typedMarks(start: Date | null, end: Date | null): Mark[] {
  return [
    ...(start ? [{ direction: 'in', punched_at: start, isTyped: true } as const] : []),
    ...(end ? [{ direction: 'out', punched_at: end, isTyped: true } as const] : []),
  ];
}

function isReproduced(sources: Source[]): boolean {
  const stints = pairIntoStints(sources.flatMap(({ marks }) => marks));

  return isSameValue(
    stints.map(toSpan),
    sources.map(({ entry }) => toSpan(entry)),
  );
}

function toSpan({ starts_at, ends_at }: Omit<Stint, 'marks'>): (Date | null)[] {
  return [starts_at, ends_at];
}

/** Entries that overlap are for the office to settle. Pairing their marks would merge them, so only one is touched. */
function choosePool(sources: Source[], { punched_at }: Mark): Source[] {
  if (isReproduced(sources)) return sources;

  const begun = sources.filter(({ entry }) => entry.starts_at <= punched_at);
  const nearest = begun.findLast(({ entry }) => !entry.ends_at) ?? begun.at(-1) ?? sources[0];

  return nearest ? [nearest] : [];
}

/** When an entry is split, the part that was once approved keeps its id, or else the first part. */
function matchStints(sources: Source[], stints: Stint<NotedMark>[]): Map<Stint, Source> {
  const keepers = new Map<Stint, Source>();

  for (const source of sources) {
    const approved = source.entry.earlier_approval;
    const parts = stints.filter(
      (stint) => !keepers.has(stint) && stint.marks.some((mark) => source.marks.includes(mark)),
    );

    const kept =
      parts.find((part) => isSameValue(toSpan(part), [approved?.starts_at, approved?.ends_at])) ?? parts[0];
    if (kept) keepers.set(kept, source);
  }

  return keepers;
}

/** Breaks that were typed, or taken in another app, stay beside those that follow from the punches. */
function withPunchedBreaks(source: Source | undefined, punched: Break[], newPunch?: Mark): Break[] {
  const stored = source?.entry.breaks_taken ?? [];
  if (hasTypedBreak(source)) return stored;

  const end = newPunch?.direction === 'break_end' ? newPunch.punched_at.toISOString() : '';

  const others = withoutBreaks(stored, pairIntoBreaks(source?.punches ?? [])).map((taken) =>
    isUnended(taken) && (taken.start ?? '') <= end
      ? { ...pick(taken, ['start', 'minutes', 'isPaid']), end }
      : taken,
  );
  const own = withoutBreaks(punched, others).map(
    (taken) => stored.find((old) => isSameBreak(old, taken)) ?? taken,
  );

  return sortBreaks([...others, ...own]);
}

/** One that was typed for the finished entry stands for all its breaks, so a punched one would be the same again. */
function hasTypedBreak(source?: Source): boolean {
  return Boolean(source?.entry.ends_at && source.entry.breaks_taken.some(isTyped));
}

function disputesTypedBreak(source: Source | undefined, stint: Stint): boolean {
  const punched = pairIntoBreaks(stint.marks).filter((taken) => !isUnended(taken));
  if (!source || !hasTypedBreak(source) || punched.length === 0) return false;

  return (
    Math.abs(countBreakMinutes({ ...stint, breaks_taken: punched }) - countBreakMinutes(source.entry)) > 1
  );
}

function isOutside({ punched_at }: Mark, { starts_at, ends_at }: Stint): boolean {
  return punched_at < starts_at || (ends_at !== null && punched_at > ends_at);
}

function mergeNotes(source: Source | undefined, stint: Stint<NotedMark>, newPunch?: NotedMark): string {
  const join = (marks: NotedMark[]): string =>
    [...new Set(sortByTime(marks).flatMap(({ note }) => note || []))].join('\n');

  if (!source || source.entry.notes === join(source.marks)) return join(stint.marks);

  const { notes } = source.entry;
  const added = newPunch?.note ?? '';

  return notes.includes(added) ? notes : [notes, added].filter(Boolean).join('\n');
}
