import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { pick } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { saveDrafts } from '@/lib/shifts/create';
import { shiftWords } from '@/lib/shifts/details';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { refuse } from '@/lib/shifts/moves/refusals';
import type { Preview } from '@/lib/shifts/preview/preview';
import type { Shift } from '@/lib/shifts/shift';
import { addDays, periodWords } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { draftLike } from '../draft-like';
import { refuseInGrid } from '../refusals';
import { type CopyOrder, type CopyPlan, planCopy } from './plan-copy';
import { doctorsWords, noteCount, noteFilters, notePastDays, tabulateByDoctor } from './week-preview';

const MOST_REASONS = 10;

/** Copies a week's shifts to another, as drafts. Unless `agreed` is the fingerprint of its preview, it returns that. */
export async function copyWeek(
  tx: Tx,
  acting: Acting,
  order: CopyOrder,
  agreed?: string,
): Promise<Shift[] | Preview | Refusal> {
  if (!canWriteShifts(acting.mode)) return refuse('read_only');

  // So that of two presses at once, the second sees what the first has made.
  await lock(tx, 'copy a week');

  const plan = await planCopy(tx, acting.mode, order);
  if (isRefusal(plan)) return plan;
  if (plan.copies.length === 0) return refuseNothing(plan);

  const preview = previewCopy(order, plan, acting.now);
  if (agreed !== fingerprintOf(preview)) return preview;

  return saveDrafts(
    tx,
    acting,
    plan.copies.map(({ shift }) => draftLike(shift, acting.now)),
  );
}

function refuseNothing(plan: CopyPlan): Refusal {
  const refusal = refuseInGrid('nothing_to_copy');

  return { ...refusal, message: [refusal.message, ...noteLeftOut(plan)].join(' ') };
}

function previewCopy({ filters, to }: CopyOrder, plan: CopyPlan, now: Date): Preview {
  const { copies } = plan;
  const shifts = copies.map(({ shift }) => shift);
  const count = countOf(shifts.length, 'shift');

  return {
    question: `Copy ${count} to ${periodWords(to, addDays(to, 6))}, as drafts? ${doctorsWords(shifts)}`,
    notes: [
      ...noteFilters(filters),
      ...noteCount('Left open, because a rule bars the doctor', copies.filter(({ bar }) => bar).length),
      ...notePastDays(shifts, now),
      ...noteLeftOut(plan),
    ],
    table: tabulateByDoctor(
      copies.map(({ shift, bar, warnings }) => ({ shift, notes: bar ? [bar] : warnings })),
    ),
    answer: `Copy ${count}`,
    basis: shifts.map((shift) => pick(shift, [...PLAN_FIELDS, 'doctor_id', 'needs_approval'])),
  };
}

function noteLeftOut({ alreadyThere, impossible }: CopyPlan): string[] {
  return [
    ...noteCount('Already in that week, so skipped', alreadyThere),
    ...noteCount('Cannot be copied', impossible.length),
    ...impossible.slice(0, MOST_REASONS).map(({ original, reason }) => `${shiftWords(original)}: ${reason}`),
  ];
}
