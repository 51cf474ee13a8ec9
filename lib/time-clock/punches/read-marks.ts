import { isSameValue } from '@/lib/records';
import type { OpenEntry, Punch } from '../entry';
import { isOfBreak, type Mark, pairIntoStints, type Stint } from './stints';

export interface PunchedEntry {
  entry: OpenEntry;
  punches: Punch[];
}

export type NotedMark = Mark & { id?: number; note?: string };

export interface Source extends PunchedEntry {
  marks: NotedMark[];
  overruled: number[];
}

/**
 * An entry whose times are not what its marks give has been set by hand, in either app. Its times then take the place
 * of the punches that it had, which whoever set them could see.
 */
export function readMarks({ entry, punches }: PunchedEntry): Source {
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

export function toSpan({ starts_at, ends_at }: Omit<Stint, 'marks'>): (Date | null)[] {
  return [starts_at, ends_at];
}

/** Entries that overlap are for the office to settle. Pairing their marks would merge them, so only one is touched. */
export function choosePool(sources: Source[], { punched_at }: Mark): Source[] {
  if (isReproduced(sources)) return sources;

  const begun = sources.filter(({ entry }) => entry.starts_at <= punched_at);
  const nearest = begun.findLast(({ entry }) => !entry.ends_at) ?? begun.at(-1) ?? sources[0];

  return nearest ? [nearest] : [];
}
