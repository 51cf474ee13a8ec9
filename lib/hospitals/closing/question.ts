import type { Db } from '@/db/client';
import { canWriteShifts, type Mode } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Refusal } from '@/lib/refusal';
import { loadRequestWarnings } from '@/lib/shifts/desk/request-warnings';
import type { ShiftDetails } from '@/lib/shifts/details';
import { countOf } from '@/lib/words';
import { countByDoctor, type DoctorCount, listComingShifts } from '../edit/coming-shifts';
import type { Draft } from '../edit/draft';

export interface ClosingQuestion extends Refusal<'closes'> {
  /** Of what the admin is shown. An answer holds only while that is still so. */
  stamp: string;
  doctors: DoctorCount[];
  /** How many of the shifts have requests that cancelling them would end. */
  withRequests: number;
  /** False while shifts are read-only here. */
  canCancel: boolean;
}

/** The coming shifts of a hospital that this draft closes. One that its doctor has clocked in on early has begun. */
export async function listShiftsAfterClosing(
  db: Db,
  { before, facts }: Draft,
  now: Date,
): Promise<ShiftDetails[]> {
  if (!before?.is_active || facts.is_active) return [];

  return (await listComingShifts(db, before.id, now)).filter((shift) => !shift.clocked_in_at);
}

export async function askAboutClosing(db: Db, shifts: ShiftDetails[], mode: Mode): Promise<ClosingQuestion> {
  const ids = shifts.map(({ id }) => id);
  const warnOfRequests = await loadRequestWarnings(db, mode, ids);
  const withRequests = ids.filter((id) => warnOfRequests(id, 'cancel')).length;

  return {
    refused: 'closes',
    message: `This closes the hospital, and it has ${countOf(shifts.length, 'coming shift')}.`,
    stamp: fingerprintOf([withRequests, shifts.map((shift) => [shift.id, shift.doctor_id])]),
    doctors: await countByDoctor(db, shifts),
    withRequests,
    canCancel: canWriteShifts(mode),
  };
}
