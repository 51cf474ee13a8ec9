import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { pick } from '@/lib/records';
import { countOf } from '@/lib/words';
import { impactWords } from '../desk/impact';
import { listDeskShifts, tellDoctorsApart } from '../desk/list';
import { loadObjections } from '../desk/objections';
import { placeWords } from '../details';
import { PLAN_FIELDS } from '../moves/plan';
import { onShifts } from '../on-shifts';
import type { Scheduled } from '../schedule-shifts';
import { loadDoubts } from './doubts';
import { hoursWords, listLines, type Preview } from './preview';

/** A series is always asked about, and one shift if there is a warning. It tells nothing of other shifts' doctors. */
export async function previewNewShifts(
  tx: Tx,
  created: Scheduled[],
  now: Date,
  verb: string,
): Promise<Preview | undefined> {
  const ids = created.map(({ id }) => id);
  const bars = new Map(created.flatMap(({ id, bar }) => (bar ? [[id, bar]] : [])));

  // The barred days come first, where a long series cannot hide them.
  const listed = await listDeskShifts(tx, onShifts('shifts.id', '=', anyOf(ids)), ids.length);
  const shifts = (await tellDoctorsApart(tx, listed)).sort(
    (a, b) => Number(bars.has(b.id)) - Number(bars.has(a.id)),
  );

  const objectionsTo = await loadObjections(tx, shifts);
  const doubtsAbout = await loadDoubts(
    tx,
    shifts.map((after) => ({ after })),
    now,
  );

  const lines = shifts.map((shift) => {
    const { sentences, duplicateIds } = doubtsAbout({ after: shift });

    return {
      words: [hoursWords(shift), shift.doctor, shift.places > 1 && countOf(shift.places, 'opening')]
        .filter(Boolean)
        .join(', '),
      notes: [
        ...(bars.has(shift.id) ? [`Left open. ${bars.get(shift.id)}`] : []),
        ...sentences,
        ...objectionsTo(shift).warnings,
      ],
      basis: [pick(shift, [...PLAN_FIELDS, 'doctor_id', 'needs_approval']), duplicateIds],
    };
  });

  const [first, second] = shifts;
  if (!first || (!second && lines[0]?.notes.length === 0)) return undefined;

  const basis = lines.map((line) => line.basis);
  const count = countOf(shifts.length, 'shift');
  const isForDoctor = bars.size > 0 || shifts.some(({ doctor }) => doctor);
  const answer = bars.size > 0 ? `${verb} ${count}, ${bars.size} left open` : `${verb} ${count}`;

  const question = second
    ? `${verb} ${count} at ${placeWords(first)}? ${isForDoctor ? impactWords(shifts) : ''}`.trim()
    : `${verb} this shift on ${hoursWords(first)}?`;

  return { question, ...listLines(lines), answer: second ? answer : `${verb} it anyway`, basis };
}
