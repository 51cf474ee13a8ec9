import { isSameValue, pick } from '@/lib/records';
import type { SyncedShift } from '@/lib/shifts/synced';
import { SECOND } from '@/lib/time/spans';
import type { Description } from '@/lib/wheniwork/listeners/describe-shift';
import type { WiwShift } from '@/lib/wheniwork/mirror/entities/shifts';
import { listWords } from '@/lib/words';
import { NoEffect } from '../no-effect';
import type { Step } from '../shift-calls';
import type { Visible } from '../shift-comparison';
import { listSideEffects } from './build-update';
import type { LiveShift } from './live-shift';

const FIELD_WORDS: Record<Visible, string> = {
  doctor_id: 'doctor',
  hospital_id: 'hospital',
  region_id: 'region',
  position_id: 'position',
  starts_at: 'times',
  ends_at: 'times',
  break_minutes: 'break',
  notes: 'notes',
  places: 'openings',
  needs_approval: 'bidding',
  is_published: 'publication',
};

/** The shift around one write. */
export interface Outcome {
  before: LiveShift;
  /** Read afresh. Missing if it has gone. */
  after?: LiveShift;
  describe(row: WiwShift): Description;
}

/** Whether a write did what it was meant to, and no more. */
export function checkEffect(step: Step, wanted: SyncedShift, outcome: Outcome): NoEffect | undefined {
  const { before, after, describe } = outcome;

  // Giving a place back may fold it into an open shift like it.
  if (!after)
    return ['delete shift', 'unassign'].includes(step.kind)
      ? undefined
      : new NoEffect('no longer has the shift');
  if (step.kind === 'delete shift') return new NoEffect('did not delete the shift');
  if (step.kind === 'notify')
    return isNewlyNotified(before, after) ? undefined : new NoEffect('did not notify the doctor');

  const [was, theirs] = [describe(before), describe(after)];
  const unmet = step.sets.filter((field) => !isAsWanted(theirs[field], wanted[field]));

  const unchanged = unmet.filter((field) => isSameValue(theirs[field], was[field]));
  if (unchanged.length > 0) return new NoEffect(`did not change the ${nameFields(unchanged)}`);

  // It was stored as something else, or somebody has just changed it. Either way there are two versions.
  if (unmet.length > 0)
    return new NoEffect(`has something else for the ${nameFields(unmet)}`, pick(theirs, unmet));

  const lost = step.update ? listSideEffects(step.update, before, after) : [];

  return lost.length > 0 ? new NoEffect(`also changed ${listWords(lost)}. Put that right there`) : undefined;
}

/** When I Work may tidy the spaces in a text. */
export function isAsWanted(theirs: unknown, wanted: unknown): boolean {
  const tidy = (value: unknown): unknown =>
    typeof value === 'string' ? value.trim().replace(/\s+/g, ' ') : value;

  return isSameValue(tidy(theirs), tidy(wanted));
}

/** Its time has whole seconds, so a notice that follows another at once may leave it as it was. */
function isNewlyNotified(before: WiwShift, { notified_at }: WiwShift): boolean {
  if (!notified_at) return false;

  return (
    !isSameValue(notified_at, before.notified_at) ||
    Math.abs(Date.now() - notified_at.getTime()) < 10 * SECOND
  );
}

function nameFields(fields: Visible[]): string {
  return listWords([...new Set(fields.map((field) => FIELD_WORDS[field]))]);
}
