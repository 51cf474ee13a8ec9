// A change to what is on offer is only noted here. The job in alert-doctors.ts does the rest.
import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import { requestJob } from '@/lib/jobs/request';
import { isSameValue, pick } from '@/lib/records';
import type { Revision } from '@/lib/shifts/news/news';
import { holderOf, isHeld, termsOf } from '@/lib/shifts/shift';
import { before, DAY } from '@/lib/time/spans';

/** An older shift that Locum first sees now is an import: after a long break, or by a scan that reaches further. */
const NEW_FOR = 3 * DAY;

/** What decides who may take an open shift, besides its terms. */
const REACH = ['offered_to', 'refused_to', 'is_shared', 'needs_dea', 'cover_asked_at'] as const;

interface Change {
  shift_id: number;
  former_doctor_id: number | null;
}

export function noteShiftChanges(tx: Tx, revisions: Revision[], now: Date): Promise<void> {
  const changes = revisions
    .filter((revision) => bearsOnOffers(revision, now))
    .map(({ before, after }) => ({ shift_id: after.id, former_doctor_id: before ? holderOf(before) : null }));

  return noteChanges(tx, changes);
}

/** For requests that have opened, reopened or closed. An offer to chosen colleagues has a notice of its own. */
export function noteRequestChanges(tx: Tx, requests: DoctorRequest[]): Promise<void> {
  const changes = requests.flatMap(({ kind, offered_to, shift_id, doctor_id }) =>
    kind === 'offer' && offered_to === null && shift_id ? { shift_id, former_doctor_id: doctor_id } : [],
  );

  return noteChanges(tx, changes);
}

function bearsOnOffers({ before: was, after }: Revision, now: Date): boolean {
  const isOpen = after.status === 'open';

  if (after.ends_at <= now) return false;
  if (!was) return isOpen && after.created_at > before(now, NEW_FOR);
  if (isOpen !== (was.status === 'open')) return true;

  // A doctor's shift may be on offer to their colleagues.
  if (termsOf(was) !== termsOf(after)) return isOpen || isHeld(after);

  return isOpen && !isSameValue(pick(was, REACH), pick(after, REACH));
}

async function noteChanges(tx: Tx, changes: Change[]): Promise<void> {
  if (changes.length === 0) return;

  const { numAffectedRows } = await sql`
    insert into offer_changes (shift_id, former_doctor_id)
    select shift_id, former_doctor_id from json_populate_recordset(null::offer_changes, ${JSON.stringify(changes)})
    where exists (select from saved_searches)
  `.execute(tx);

  if (numAffectedRows) await requestJob(tx, 'match-searches');
}
