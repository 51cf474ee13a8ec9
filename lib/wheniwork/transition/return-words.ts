import { countOf, listWords } from '@/lib/words';
import type { ReturnPlan } from './go-back';

/** "1 shift, 0 time entries, and 2 decisions on time off" */
export function sendableWords({ shifts, entries, timeOff }: ReturnPlan): string {
  return listWords([
    countOf(shifts, 'shift'),
    countOf(entries, 'time entry', 'time entries'),
    ...(timeOff > 0 ? [`${countOf(timeOff, 'decision')} on time off`] : []),
  ]);
}
