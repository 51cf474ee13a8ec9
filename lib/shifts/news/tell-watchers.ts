import type { Tx } from '@/db/transact';
import type { Audience, Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { isSameValue } from '@/lib/records';
import { dateWords } from '@/lib/time/words';
import { holderOf } from '../shift';
import type { Revision } from './news';

/**
 * Tells those who wait on a shift that it has been filled or has lost its doctor: the managers of a hospital that asked
 * for it, and they and the office once cover has been sought.
 */
export function tellWatchers(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  return notifyPeople(
    tx,
    revisions.flatMap((revision) => listNotices(revision, now)),
  );
}

function listNotices({ before, after }: Revision, now: Date): Notice[] {
  const { id, hospital_id, requested_by, cover_asked_at } = after;

  const wasDoctorId = before ? holderOf(before) : null;
  if (wasDoctorId === holderOf(after) || after.ends_at <= now) return [];

  // The office need not hear of its own call for cover, or of its own cancellation.
  const isOwnAct = before && (!isSameValue(before.cover_asked_at, cover_asked_at) || after.cancelled_at);
  const audiences: Audience[] = [];

  if (cover_asked_at && !isOwnAct) audiences.push('office');
  if (hospital_id && (cover_asked_at || requested_by)) audiences.push({ managersOf: hospital_id });

  return audiences.map((to) => ({
    kind: 'staffing',
    to,
    about: { shiftId: id, wasDoctorId },
    hint: dateWords(after.starts_on),
    isUrgent: Boolean(cover_asked_at),
  }));
}
