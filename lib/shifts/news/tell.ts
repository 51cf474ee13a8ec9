import type { Tx } from '@/db/transact';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { pick } from '@/lib/records';
import { dateWords } from '@/lib/time/words';
import type { Shift } from '../shift';
import { listDoctorNews, type News, type Revision } from './news';

export const REMEMBERED = [
  'starts_at',
  'ends_at',
  'break_minutes',
  'hospital_id',
  'region_id',
  'position_id',
  'notes',
] as const;

/** Tells doctors what these changes mean to them, in the transaction that makes the changes. */
export function tellDoctors(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  return notifyPeople(tx, revisions.flatMap((revision) => listDoctorNews(revision, now)).map(asNotice));
}

export function acknowledgeRelease(tx: Tx, doctorId: number, shift: Shift): Promise<void> {
  const about = { shiftId: shift.id, was: pick(shift, REMEMBERED) };

  return notifyPeople(tx, [
    { kind: 'released', to: { doctor: doctorId }, about, hint: dateWords(shift.starts_on) },
  ]);
}

function asNotice({ kind, doctorId, shift, before }: News): Notice {
  const common = { to: { doctor: doctorId }, hint: dateWords(shift.starts_on) };
  if (kind === 'taken' || kind === 'approved') return { kind, ...common, about: { shiftId: shift.id } };

  return { kind, ...common, about: { shiftId: shift.id, was: pick(before ?? shift, REMEMBERED) } };
}
