import type { Tx } from '@/db/transact';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { pick } from '@/lib/records';
import { type News, newsOf, type Revision } from './news';

const REMEMBERED = [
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
  return notifyPeople(tx, revisions.flatMap((revision) => newsOf(revision, now)).map(asNotice));
}

function asNotice({ kind, doctorId, shift, before }: News): Notice {
  const to = { doctor: doctorId };
  if (kind === 'taken' || kind === 'approved') return { kind, to, about: { shiftId: shift.id } };

  return { kind, to, about: { shiftId: shift.id, was: pick(before ?? shift, REMEMBERED) } };
}
