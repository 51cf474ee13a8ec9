// How a doctor's entries change when one more punch is known. Pure.

import { isSameValue, pick } from '@/lib/records';
import { withoutBreaks } from '../entries/breaks';
import type { Entry, OpenEntry } from '../entry';
import { disputesTypedBreak, withPunchedBreaks } from './plan-breaks';
import { choosePool, type NotedMark, type PunchedEntry, readMarks, type Source, toSpan } from './read-marks';
import {
  isContradictory,
  isOfBreak,
  type Mark,
  pairIntoBreaks,
  pairIntoStints,
  type Stint,
  sortByTime,
} from './stints';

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
