import type { Db } from '@/db/client';
import { getPerson } from '@/lib/people/person';
import type { ShiftChange } from '@/lib/shifts/desk/request-warnings';
import type { ShiftDetails } from '@/lib/shifts/details';
import { isHeld, type Shift, termsOf } from '@/lib/shifts/shift';
import { dateWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import { takesOnePlace } from './relocate';

/** What this kind of change to the shift would end here, or may undo in the system of record. */
export type WarnOfChange = (change: ShiftChange) => string | undefined;

interface Circumstances {
  now: Date;
  isRemade: boolean;
  warnOfChange?: WarnOfChange;
}

/** What the office must agree to before a drop, besides the booking rules' warnings. */
export async function listConsequences(
  db: Db,
  shift: ShiftDetails,
  outcome: ShiftDetails,
  { now, isRemade, warnOfChange }: Circumstances,
): Promise<string[]> {
  const sentences: string[] = [];

  if (shift.doctor_id !== null && isHeld(shift) && outcome.doctor_id !== shift.doctor_id) {
    const { name } = await getPerson(db, shift.doctor_id);

    sentences.push(`This takes a published shift from ${name}${shift.ends_at > now ? ', who is told' : ''}.`);
  }

  // A single place that moves has its own sentence below.
  if (shift.is_published && !takesOnePlace(shift, outcome)) sentences.push(...noteRelocation(shift, outcome));

  if (isRemade) {
    sentences.push(
      `When I Work might merge it with an open shift like it. So this one is cancelled, and a new one is made for ${dateWords(outcome.starts_on)}.`,
    );
  }

  const past = [outcome, shift].find(({ starts_on, zone }) => starts_on < dayAt(now, zone));
  if (past) sentences.push(`${dateWords(past.starts_on)} has passed.`);

  if (shift.places > 1 && termsOf(outcome) !== termsOf(shift)) {
    sentences.push(
      takesOnePlace(shift, outcome)
        ? `One opening moves to ${dateWords(outcome.starts_on)}, which leaves ${countOf(shift.places - 1, 'opening')} on ${dateWords(shift.starts_on)}.`
        : `All its ${shift.places} openings move.`,
    );
  }

  return sentences.concat(warnOfChange?.(nameChange(shift, outcome)) ?? []);
}

function noteRelocation(shift: Shift, outcome: Shift): string[] {
  const changes = [
    outcome.starts_on !== shift.starts_on &&
      `from ${dateWords(shift.starts_on)} to ${dateWords(outcome.starts_on)}`,
    outcome.hospital_id !== shift.hospital_id && 'to another hospital',
  ].filter(Boolean);

  return changes.length > 0 ? [`This moves a published shift ${changes.join(', and ')}.`] : [];
}

function nameChange(shift: Shift, outcome: Shift): ShiftChange {
  if (shift.doctor_id !== null) return outcome.doctor_id === shift.doctor_id ? 'edit' : 'unassign';

  return takesOnePlace(shift, outcome) || termsOf(outcome) === termsOf(shift) ? 'assign' : 'edit';
}
