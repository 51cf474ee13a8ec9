import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { fingerprintOf } from '@/lib/fingerprint';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { lockBatch } from '@/lib/shifts/desk/batch';
import type { ShiftDetails } from '@/lib/shifts/details';
import { cancelShifts } from './closing/cancel-shifts';
import { askAboutClosing, type ClosingQuestion, listShiftsAfterClosing } from './closing/question';
import { type Draft, draftHospital, type HospitalForm } from './edit/draft';
import { askAboutNamesake, type Namesake } from './edit/namesake';
import { type Blocked, refuseOver } from './edit/obstacles';
import { type Uncovering, watchCoverage } from './edit/uncovering';
import type { Hospital } from './hospital';
import { listDoubts } from './location/doubts';
import { hasMoved } from './location/locate';
import { saveDraft } from './save-hospital';
import { keepLocalTimes } from './zone-change/keep-local-times';
import { askAboutShifts, type ZoneQuestion } from './zone-change/question';
import { listAffectedShifts } from './zone-change/zone-change';

/** What the admin has said so far, each with the stamp of its question. */
export interface Answers {
  acceptsNamesake?: string;
  insistsOn?: string;
  closing?: { stamp: string; shifts: 'cancel' | 'keep' };
  zone?: { stamp: string; keep: 'local times' | 'instants' };
  acceptsUncovered?: string;
}

export interface Doubted extends Refusal<'doubted'> {
  stamp: string;
}

type Asked = Namesake | Doubted | ClosingQuestion | ZoneQuestion | Uncovering;

export type Submitted = Hospital | DirectoryRefusal | Asked | Blocked;

/** The shifts that change along with the hospital. */
interface AffectedShifts {
  toCancel: ShiftDetails[];
  toMove: ShiftDetails[];
}

/** Saves an admin's form, all or nothing, once they have answered for what looks mistyped and for the shifts that it touches. */
export async function submitHospital(
  tx: Tx,
  acting: Acting,
  id: number | null,
  form: HospitalForm,
  answers: Answers = {},
): Promise<Submitted> {
  const draft = await draftHospital(tx, acting.mode, id, form);
  if (isRefusal(draft)) return draft;

  const namesake = await askAboutNamesake(tx, draft);
  if (namesake && namesake.stamp !== answers.acceptsNamesake) return namesake;

  const doubted = await doubtDraft(draft);
  if (doubted && doubted.stamp !== answers.insistsOn) return doubted;

  const toCancel = await chooseCancelled(tx, acting, draft, answers);
  if (isRefusal(toCancel)) return toCancel;

  const toMove = toCancel.length > 0 ? [] : await chooseMoved(tx, acting, draft, answers);
  if (isRefusal(toMove)) return toMove;

  const askAboutCoverage = await watchCoverage(tx, draft, acting.now);

  return tentatively(
    tx,
    async () => {
      const saved = await saveWithShifts(tx, acting, draft, { toCancel, toMove });
      const uncovering = isRefusal(saved) ? undefined : await askAboutCoverage();

      return uncovering && uncovering.stamp !== answers.acceptsUncovered ? uncovering : saved;
    },
    (result) => !isRefusal(result),
  );
}

/** What was insisted on once is not asked about again until it changes. */
async function doubtDraft({ before, facts }: Draft): Promise<Doubted | undefined> {
  const doubts = hasMoved(facts, before) ? await listDoubts(facts) : [];
  if (doubts.length === 0) return undefined;

  const stamp = fingerprintOf([facts.address, facts.latitude, facts.longitude]);

  return { refused: 'doubted', message: doubts.join(' '), stamp };
}

async function chooseCancelled(
  tx: Tx,
  { mode, now }: Acting,
  draft: Draft,
  { closing }: Answers,
): Promise<ShiftDetails[] | ClosingQuestion> {
  const shifts = await listShiftsAfterClosing(tx, draft, now);
  if (shifts.length === 0) return [];

  const question = await askAboutClosing(tx, shifts, mode);
  if (closing?.stamp !== question.stamp) return question;
  if (closing.shifts === 'keep') return [];

  return question.canCancel ? shifts : question;
}

async function chooseMoved(
  tx: Tx,
  { mode, now }: Acting,
  { zoneChange }: Draft,
  { zone }: Answers,
): Promise<ShiftDetails[] | ZoneQuestion> {
  const shifts = zoneChange ? await listAffectedShifts(tx, zoneChange, now) : [];
  if (!zoneChange || shifts.length === 0) return [];

  const question = await askAboutShifts(tx, zoneChange, shifts, mode);
  if (zone?.stamp !== question.stamp) return question;
  if (zone.keep === 'instants') return [];

  return question.canMove ? shifts : question;
}

async function saveWithShifts(
  tx: Tx,
  acting: Acting,
  draft: Draft,
  { toCancel, toMove }: AffectedShifts,
): Promise<Hospital | Blocked> {
  const ids = [...toCancel, ...toMove].map(({ id }) => id);
  if (ids.length > 0) await lockBatch(tx, ids);

  const uncancelled = await cancelShifts(tx, acting, toCancel);
  if (uncancelled.length > 0) return refuseOver(uncancelled, 'cancelled');

  // The hospital goes before the moves, so that the booking rules judge each shift's days in the new zone.
  const hospital = await saveDraft(tx, draft, acting.now);
  const unmoved = draft.zoneChange ? await keepLocalTimes(tx, acting, draft.zoneChange, toMove) : [];

  return unmoved.length > 0 ? refuseOver(unmoved, 'moved') : hospital;
}
