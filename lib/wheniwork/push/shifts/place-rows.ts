// The places of one shift are several rows in When I Work. Which row has which id after an assignment is not documented,
// so they are told apart by reading them.
import { databaseTime } from '@/db/clock';
import { isSameValue, pick } from '@/lib/records';
import { after, before, MINUTE } from '@/lib/time/spans';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { isSameWork, shifts, type WiwShift, type Work } from '@/lib/wheniwork/mirror/entities/shifts';
import { fetchList, fetchOne, type Reading } from '@/lib/wheniwork/mirror/reading';
import type { Delivery } from '../delivery';

/** `moved` is the known row, if it is no longer of this work. */
export type Places = Reading<'wiw_shifts'> & { moved?: WiwShift[] };

const OFFER_FIELDS = ['published', 'notes', 'linked_users', 'requires_openshift_approval'] as const;

/** The one that is known is asked for by id if it is missing, since a list can be wrongly empty. */
export async function readPlaces({ api, db }: Delivery, work: Work, knownId: number | null): Promise<Places> {
  const around = { start: before(work.start_time, MINUTE), end: after(work.start_time, MINUTE) };
  const listed = await fetchList(api, shifts, around);

  const places = { ...listed, rows: listed.rows.filter((row) => isSameWork(row, work)) };
  if (knownId === null || places.rows.some(({ id }) => id === knownId)) return places;

  const { rows, gone } = await fetchOne(api, shifts, knownId, await databaseTime(db));
  if (gone.length === 0 && rows.every((row) => isSameWork(row, work)))
    throw new WiwError(
      'unreadable',
      `When I Work's list leaves out shift ${knownId}, so it cannot be trusted.`,
    );

  return { ...places, gone, moved: rows };
}

/** The offer's own row, unless a take over there has left its open places under another id. */
export function findOpenRow({ rows }: Places, offerId: number | null): WiwShift | undefined {
  const offer = rows.find(({ id }) => id === offerId);
  if (!offer || offer.user_id === 0) return offer;

  return rows.find(
    (row) => row.user_id === 0 && isSameValue(pick(row, OFFER_FIELDS), pick(offer, OFFER_FIELDS)),
  );
}
