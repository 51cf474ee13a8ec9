// What a set of punches amounts to. It depends on their times alone, and never on the order in which they arrived.
import type { PunchDirection } from '@/db/types';
import { groupBy } from '@/lib/records';
import { MINUTE } from '@/lib/time/spans';
import type { Break } from '../entries/breaks';

/** A punch, or a time that somebody typed in its place. */
export interface Mark {
  direction: PunchDirection;
  punched_at: Date;
  isTyped?: boolean;
}

export interface Stint<M extends Mark = Mark> {
  starts_at: Date;
  ends_at: Date | null;
  marks: M[];
}

/** Starts, and then the ends that follow them. More than one of either is a repeat or a contradiction. */
interface Run<M> {
  starts: M[];
  ends: M[];
}

/** The same punch again within this long is a second tap or a second device, and the first counts. */
const REPEAT = MINUTE;

/**
 * Each stint lasts from the first of its clock-ins to the last of its clock-outs, so that every minute claimed is kept.
 * Punches that no clock-in comes before make a stint of no length.
 */
export function pairIntoStints<M extends Mark>(marks: M[]): Stint<M>[] {
  const stints = findRuns(marks, 'in', 'out').map(({ starts, ends }): Stint<M> => {
    const ends_at = preferTyped(withoutRepeats(ends).at(-1), ends);

    return {
      starts_at: preferTyped(starts[0], starts) ?? ends_at ?? new Date(0),
      ends_at,
      marks: [...starts, ...ends],
    };
  });

  for (const mark of sortByTime(marks.filter(isOfBreak))) {
    const stint = stints.findLast(({ starts_at }) => starts_at <= mark.punched_at) ?? stints[0];

    if (stint) stint.marks.push(mark);
    else stints.push({ starts_at: mark.punched_at, ends_at: mark.punched_at, marks: [mark] });
  }

  return stints;
}

/** Where punches disagree, a break is as short as they allow, which again keeps every minute claimed. */
export function pairIntoBreaks(marks: Mark[]): Break[] {
  return findRuns(marks, 'break_start', 'break_end').flatMap(({ starts, ends }) => {
    const start = withoutRepeats(starts).at(-1)?.punched_at.toISOString();

    return start
      ? { start, end: ends[0]?.punched_at.toISOString() ?? null, minutes: null, isPaid: false }
      : [];
  });
}

/** Whether one stint's marks give it two starts or two ends. */
export function isContradictory(marks: Mark[]): boolean {
  return (['in', 'out'] as const).some(
    (direction) =>
      withoutRepeats(sortByTime(marks.filter((mark) => mark.direction === direction))).length > 1,
  );
}

export function isOfBreak({ direction }: Pick<Mark, 'direction'>): boolean {
  return direction === 'break_start' || direction === 'break_end';
}

export function isRepeat(one: Date, other: Date): boolean {
  return Math.abs(one.getTime() - other.getTime()) <= REPEAT;
}

export function sortByTime<M extends Mark>(marks: M[]): M[] {
  return marks.toSorted((one, other) => one.punched_at.getTime() - other.punched_at.getTime());
}

function findRuns<M extends Mark>(marks: M[], start: PunchDirection, end: PunchDirection): Run<M>[] {
  const runs: Run<M>[] = [];

  for (const together of groupBy(sortByTime(marks), (mark) => mark.punched_at.getTime()).values()) {
    // Within one second, what is running ends before anything new starts.
    const isRunning = runs.at(-1)?.ends.length === 0;

    for (const direction of isRunning ? [end, start] : [start, end]) {
      for (const mark of together.filter((candidate) => candidate.direction === direction)) {
        let run = runs.at(-1);

        if (!run || (direction === start && run.ends.length > 0)) {
          run = { starts: [], ends: [] };
          runs.push(run);
        }

        (direction === start ? run.starts : run.ends).push(mark);
      }
    }
  }

  return runs;
}

/** The marks are in order of time. */
function withoutRepeats<M extends Mark>(marks: M[]): M[] {
  const kept: M[] = [];

  for (const mark of marks) {
    const last = kept.at(-1);
    if (!last || !isRepeat(last.punched_at, mark.punched_at)) kept.push(mark);
  }

  return kept;
}

/** A typed time has no seconds, so a punch that agrees with it leaves it alone. */
function preferTyped(chosen: Mark | undefined, marks: Mark[]): Date | null {
  const typed = chosen && marks.find((mark) => mark.isTyped && isRepeat(mark.punched_at, chosen.punched_at));

  return (typed ?? chosen)?.punched_at ?? null;
}
