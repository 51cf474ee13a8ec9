import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { pick } from '@/lib/records';
import { countOf } from '@/lib/words';
import { impactWords } from '../desk/impact';
import { listDeskShifts } from '../desk/list';
import { loadObjections } from '../desk/objections';
import { placeWords } from '../details';
import { PLAN_FIELDS } from '../moves/plan';
import type { Shift } from '../shift';
import { loadDoubts } from './doubts';
import { hoursWords, listLines, type Preview } from './preview';

/** A series is always asked about, and one shift if there is a warning. It tells nothing of other shifts' doctors. */
export async function previewNewShifts(
  tx: Tx,
  created: Shift[],
  now: Date,
  verb: string,
): Promise<Preview | undefined> {
  const ids = created.map(({ id }) => id);
  const shifts = await listDeskShifts(tx, sql`shifts.id = ${anyOf(ids)}`, ids.length);

  const objectionsTo = await loadObjections(tx, shifts);
  const doubtsAbout = await loadDoubts(
    tx,
    shifts.map((after) => ({ after })),
    now,
  );

  const lines = shifts.map((shift) => {
    const { sentences, duplicateIds } = doubtsAbout({ after: shift });

    return {
      words: [hoursWords(shift), shift.doctor, shift.places > 1 && countOf(shift.places, 'place')]
        .filter(Boolean)
        .join(', '),
      notes: [...sentences, ...objectionsTo(shift).warnings],
      basis: [pick(shift, [...PLAN_FIELDS, 'doctor_id', 'needs_approval']), duplicateIds],
    };
  });

  const [first, second] = shifts;
  if (!first || (!second && lines[0]?.notes.length === 0)) return undefined;

  const basis = lines.map((line) => line.basis);
  const count = countOf(shifts.length, 'shift');

  const question = second
    ? `${verb} ${count} at ${placeWords(first)}? ${first.doctor ? impactWords(shifts) : ''}`.trim()
    : `${verb} this shift on ${hoursWords(first)}?`;

  return { question, ...listLines(lines), answer: second ? `${verb} ${count}` : `${verb} it anyway`, basis };
}
