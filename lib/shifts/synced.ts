import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import { listPendingPushes, type PendingPush, type Push, queuePushes } from '@/lib/outbox/pushes';
import { pick } from '@/lib/records';
import { loadDetailer, placeWords, whenWords } from './details';
import type { Shift } from './shift';

/** The facts of a shift that an outside system of record holds too. */
export const SYNCED_FIELDS = [
  'doctor_id',
  'hospital_id',
  'region_id',
  'position_id',
  'starts_at',
  'ends_at',
  'break_minutes',
  'notes',
  'places',
  'needs_approval',
  'is_published',
  'approved_at',
  'cancelled_at',
] as const;

export type SyncedShift = Pick<Shift, (typeof SYNCED_FIELDS)[number]>;

interface ShiftChange extends Omit<Push<SyncedShift>, 'id' | 'fields' | 'was' | 'now'> {
  /** What was done, for an admin who finds it waiting: "Published". */
  done: string;
  before: SyncedShift | null;
  after: Shift;
}

export function pushShift(tx: Tx, mode: Mode, change: ShiftChange): Promise<void> {
  return pushShifts(tx, mode, [change]);
}

export async function pushShifts(tx: Tx, mode: Mode, changes: ShiftChange[]): Promise<void> {
  const detail = await loadDetailer(
    tx,
    changes.map(({ after }) => after),
  );

  const pushes = changes.map(({ done, before, after, ...links }) => {
    const shift = detail(after);

    return {
      subject: 'shift' as const,
      summary: `${done}: ${whenWords(shift).day} at ${placeWords(shift)}`,
      id: after.id,
      ...links,
      was: before && pick(before, SYNCED_FIELDS),
      now: pick(after, SYNCED_FIELDS),
    };
  });

  await queuePushes<SyncedShift>(tx, mode, SYNCED_FIELDS, pushes);
}

export function listShiftPushes(db: Db, shiftIds: number[]): Promise<PendingPush<SyncedShift>[]> {
  return listPendingPushes(db, 'shift', shiftIds);
}

/** For its page: where it only waits for one of its places to be assigned, that place's push is the one to see to. */
export async function listBlockingPushes(db: Db, shiftId: number): Promise<PendingPush<SyncedShift>[]> {
  const own = await listShiftPushes(db, [shiftId]);
  const ofPlaces = await listShiftPushes(
    db,
    own.flatMap(({ gavePlaceTo }) => gavePlaceTo ?? []),
  );

  return own.map((push) => ofPlaces.find(({ id, placeOf }) => placeOf && id === push.gavePlaceTo) ?? push);
}
