import { pick } from '@/lib/records';
import {
  type Break,
  countBreakMinutes,
  isSameBreak,
  isTyped,
  isUnended,
  sortBreaks,
  withoutBreaks,
} from '../entries/breaks';
import type { Source } from './read-marks';
import { type Mark, pairIntoBreaks, type Stint } from './stints';

/** Breaks that were typed, or taken in another app, stay beside those that follow from the punches. */
export function withPunchedBreaks(source: Source | undefined, punched: Break[], newPunch?: Mark): Break[] {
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

export function disputesTypedBreak(source: Source | undefined, stint: Stint): boolean {
  const punched = pairIntoBreaks(stint.marks).filter((taken) => !isUnended(taken));
  if (!source || !hasTypedBreak(source) || punched.length === 0) return false;

  return (
    Math.abs(countBreakMinutes({ ...stint, breaks_taken: punched }) - countBreakMinutes(source.entry)) > 1
  );
}
