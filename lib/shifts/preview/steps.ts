import { isRefusal } from '@/lib/refusal';
import { listRevisions, type Step } from '../desk/batch';
import { writeShiftItem } from '../desk/item';
import type { DeskShift } from '../desk/list';
import { shiftWords } from '../details';
import type { Shift } from '../shift';
import { listLines, type Preview } from './preview';

/** What a change to a shift would end here, or may undo in the system of record. */
export type SideEffects = (shiftId: number) => string | undefined;

type Describe = (
  before: DeskShift,
  after: Shift,
) => { becomes?: string; notes: (string | false | undefined)[] };

/** A line for each step, with its warnings or why it is left out. The yes is tied to the shifts as they now stand. */
export function listSteps(steps: Step[], describe: Describe): Pick<Preview, 'notes' | 'table' | 'basis'> {
  const lines = listRevisions(steps).map(({ before, after }) => {
    const { becomes, notes } = describe(before, after);

    return {
      words: becomes ? `${stepWords(before)}\nBecomes ${becomes}` : stepWords(before),
      notes: notes.flatMap((note) => note || []),
    };
  });

  const leftOut = steps.flatMap(({ before, result }) =>
    isRefusal(result) ? { words: stepWords(before), notes: [`Left out. ${result.message}`] } : [],
  );

  return { ...listLines(lines, leftOut), basis: steps.map(({ before }) => writeShiftItem(before)) };
}

/** "Tue, Mar 9, 8 am to 6 pm at Alder Animal Hospital, Ann Reyes" */
export function stepWords(shift: DeskShift): string {
  return shift.doctor ? `${shiftWords(shift)}, ${shift.doctor}` : shiftWords(shift);
}
