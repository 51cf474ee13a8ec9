import { insertMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';

/** What can be done to a shift in Locum, and what each is called afterwards. */
export const VERBS = {
  create: 'Created',
  request: 'Requested',
  edit: 'Edited',
  publish: 'Published',
  unpublish: 'Unpublished',
  take: 'Taken',
  release: 'Given back',
  assign: 'Assigned',
  unassign: 'Unassigned',
  call_off: 'Called off',
  ask_cover: 'Asked for cover',
  hand_over: 'Handed over',
  mark_by_request: 'Marked as by request',
  clear_by_request: 'No longer by request',
  approve: 'Approved',
  cancel: 'Cancelled',
  set_status: 'Status set by hand',
  clear_status: 'Status no longer set by hand',
};

export type Verb = keyof typeof VERBS;

export interface Activity {
  shift_id: number;
  verb: Verb;
  doctor_id: number | null;
  reason?: string;
}

/** The last thing done in Locum that put this doctor on the shift or took them off it. */
export async function findLastStaffingVerb(
  db: Db,
  shiftId: number,
  doctorId: number,
): Promise<Verb | undefined> {
  const latest = await db
    .selectFrom('shift_activity')
    .select('verb')
    .$narrowType<{ verb: Verb }>()
    .where('shift_id', '=', shiftId)
    .where('doctor_id', '=', doctorId)
    .where('verb', 'in', ['take', 'assign', 'hand_over', 'release', 'unassign', 'call_off', 'cancel'])
    .orderBy('id', 'desc')
    .executeTakeFirst();

  return latest?.verb;
}

/** The actor comes from the transaction. */
export async function recordActivity(tx: Tx, activity: Activity): Promise<void> {
  await tx.insertInto('shift_activity').values(activity).execute();
}

export async function recordActivities(tx: Tx, activities: Activity[]): Promise<void> {
  await insertMany(
    tx,
    'shift_activity',
    activities.map((activity) => ({ ...activity, reason: activity.reason ?? '' })),
  );
}
