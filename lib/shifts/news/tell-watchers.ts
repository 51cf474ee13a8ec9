import { getActor, type Tx } from '@/db/transact';
import type { Audience, Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { isSameValue, pick } from '@/lib/records';
import { dateWords } from '@/lib/time/words';
import { holderOf } from '../shift';
import type { Revision } from './news';
import { REMEMBERED } from './tell';

/** What a hospital relies on, of a shift that it waits on. */
export const WHEN_AND_WHERE = ['starts_at', 'ends_at', 'hospital_id'] as const;

/**
 * Tells those who wait on a shift what becomes of it: the managers of a hospital that asked for it, and they and the
 * office once cover has been sought. Nobody is told of their own act.
 */
export async function tellWatchers(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  const watched = revisions.filter(({ after }) => after.cover_asked_at || after.requested_by);

  const ofStaffing = watched.flatMap((revision) => tellOfStaffing(revision, now));
  const ofChanges = watched.flatMap((revision) => tellOfChange(revision, now));
  if (ofStaffing.length + ofChanges.length === 0) return;

  const actor = await getActor(tx);
  const managed = await listManagedIds(tx, actor.id);

  // What one of a hospital's managers does is the hospital's own doing.
  const byOthers = ofChanges.filter(
    ({ to }) => !(to !== 'office' && 'managersOf' in to && managed.includes(to.managersOf)),
  );

  await notifyPeople(
    tx,
    [...ofStaffing, ...byOthers].map((notice) => ({ ...notice, exceptId: actor.id })),
  );
}

/** It has been filled, or has lost its doctor. */
function tellOfStaffing({ before, after }: Revision, now: Date): Notice[] {
  const { id, hospital_id, cover_asked_at } = after;

  const wasDoctorId = before ? holderOf(before) : null;
  if (wasDoctorId === holderOf(after) || after.ends_at <= now) return [];

  // The office need not hear of its own call for cover, or of its own cancellation.
  const isOwnAct = before && (!isSameValue(before.cover_asked_at, cover_asked_at) || after.cancelled_at);
  const audiences: Audience[] = [];

  if (cover_asked_at && !isOwnAct) audiences.push('office');
  if (hospital_id) audiences.push({ managersOf: hospital_id });

  return audiences.map((to) => ({
    kind: 'staffing',
    to,
    about: { shiftId: id, wasDoctorId },
    hint: dateWords(after.starts_on),
    isUrgent: Boolean(cover_asked_at),
  }));
}

/** It has been moved, or cancelled with nobody on it. The loss of a doctor has its own notice. */
function tellOfChange({ before, after }: Revision, now: Date): Notice[] {
  if (!before?.hospital_id || before.ends_at <= now || before.status === 'cancelled') return [];

  const isCancelled = after.status === 'cancelled' && holderOf(before) === null;
  const isMoved = !isSameValue(pick(before, WHEN_AND_WHERE), pick(after, WHEN_AND_WHERE));
  if (!isCancelled && !isMoved) return [];

  const about = { shiftId: after.id, was: pick(before, REMEMBERED) };

  return [
    {
      kind: 'request-changed',
      to: { managersOf: before.hospital_id },
      about,
      hint: dateWords(before.starts_on),
    },
  ];
}

async function listManagedIds(tx: Tx, personId: number | null): Promise<number[]> {
  const person = await tx
    .selectFrom('people')
    .select('managed_hospital_ids')
    .where('id', '=', personId ?? 0)
    .where('is_admin', '=', false)
    .executeTakeFirst();

  return person?.managed_hospital_ids ?? [];
}
