import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { fingerprintOf } from '@/lib/fingerprint';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { lockBatch } from '@/lib/shifts/desk/batch';
import { countOf } from '@/lib/words';
import { listDoubts } from './doubts';
import { type Draft, draftHospital, type HospitalForm } from './draft';
import type { Hospital } from './hospital';
import { hasMoved } from './locate';
import { saveDraft } from './save-hospital';
import { keepLocalTimes, type Obstacle } from './zone-change/keep-local-times';
import { askAboutShifts, type ZoneQuestion } from './zone-change/question';
import { listAffectedShifts } from './zone-change/zone-change';

/** What the admin has said so far, each with the stamp of its question. */
export interface Answers {
  insistsOn?: string;
  zone?: { stamp: string; keep: 'local times' | 'instants' };
}

export interface Doubted extends Refusal<'doubted'> {
  stamp: string;
}

export interface Blocked extends Refusal<'blocked'> {
  obstacles: Obstacle[];
}

export type Submitted = Hospital | DirectoryRefusal | Doubted | ZoneQuestion | Blocked;

/** Saves an admin's form once they have answered for what looks mistyped, and for the shifts that a new zone touches. */
export async function submitHospital(
  tx: Tx,
  acting: Acting,
  id: number | null,
  form: HospitalForm,
  answers: Answers = {},
): Promise<Submitted> {
  const { mode, now } = acting;

  const draft = await draftHospital(tx, mode, id, form);
  if (isRefusal(draft)) return draft;

  const doubted = await doubtDraft(draft);
  if (doubted && doubted.stamp !== answers.insistsOn) return doubted;

  const change = draft.zoneChange;
  const shifts = change ? await listAffectedShifts(tx, change, now) : [];
  if (!change || shifts.length === 0) return saveDraft(tx, draft, now);

  const question = await askAboutShifts(tx, change, shifts, mode);
  const keep = answers.zone?.stamp === question.stamp ? answers.zone.keep : undefined;

  if (keep === 'instants') return saveDraft(tx, draft, now);
  if (!keep || !question.canMove) return question;

  await lockBatch(
    tx,
    shifts.map((shift) => shift.id),
  );

  return tentatively(
    tx,
    async () => {
      // The hospital goes first, so that the booking rules judge each shift's days in the new zone.
      const hospital = await saveDraft(tx, draft, now);
      const obstacles = await keepLocalTimes(tx, acting, change, shifts);

      return obstacles.length === 0 ? hospital : refuseOver(obstacles);
    },
    (result) => !isRefusal(result),
  );
}

function refuseOver(obstacles: Obstacle[]): Blocked {
  return {
    refused: 'blocked',
    message: `Nothing was saved, because ${countOf(obstacles.length, 'shift')} cannot be moved.`,
    obstacles,
  };
}

/** What was insisted on once is not asked about again until it changes. */
async function doubtDraft({ before, facts }: Draft): Promise<Doubted | undefined> {
  const doubts = hasMoved(facts, before) ? await listDoubts(facts) : [];
  if (doubts.length === 0) return undefined;

  const stamp = fingerprintOf([facts.address, facts.latitude, facts.longitude]);

  return { refused: 'doubted', message: doubts.join(' '), stamp };
}
