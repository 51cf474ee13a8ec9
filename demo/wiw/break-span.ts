import { MINUTE } from './durations';
import type { ShiftBreak } from './records';

export type BreakSpan = Pick<ShiftBreak, 'start' | 'end' | 'length'>;

/** Works out the third of a start, an end and a length from the other two. The instants win over the length. */
export function completeBreak({ start, end, length }: BreakSpan): BreakSpan {
  if (start !== null && end !== null) return { start, end, length: Math.round((end - start) / MINUTE) };
  if (start !== null && length > 0) return { start, end: start + length * MINUTE, length };
  if (end !== null && length > 0) return { start: end - length * MINUTE, end, length };

  return { start, end, length };
}

export function isRunning({ start, end }: BreakSpan): boolean {
  return start !== null && end === null;
}
