import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { firstBar, loadChecker } from '../booking/check';
import type { Finding } from '../booking/rule';
import { type ShiftDetails, selectDetails } from '../details';
import { distanceOrigin, isShownBarred, listOfferConditions, milesFrom, type Shopper } from './offers';
import { type Cursor, comesAfter, sortedDistance, writeKey } from './order';

/** Read with a page, so that a few barred shifts cost no second round of queries. */
const SPARE = 12;

/** Each batch is this much larger than the last, so that a long run of barred shifts takes few queries. */
const BATCH_GROWTH = 4;

interface Match extends ShiftDetails {
  cursor: Cursor;
  miles: number | null;
  holder: string | null;
  is_requested: boolean;
}

export interface ListedShift extends Match {
  findings: Finding[];
}

interface Page {
  shifts: ListedShift[];
  /** Those that were passed over on the way, because a rule bars them. */
  barredIds: number[];
  hasMore: boolean;
}

/** Reads on past the shifts that are hidden, so a page is full unless it is the last. */
export async function findPage(db: Db, shopper: Shopper, size: number, after?: Cursor): Promise<Page> {
  const shifts: ListedShift[] = [];
  const barredIds: number[] = [];

  for await (const shift of readInOrder(db, shopper, size + SPARE, after)) {
    if (firstBar(shift.findings) && !isShownBarred(shopper)) barredIds.push(shift.id);
    else if (shifts.length < size) shifts.push(shift);
    else return { shifts, barredIds, hasMore: true };
  }

  return { shifts, barredIds, hasMore: false };
}

async function* readInOrder(
  db: Db,
  shopper: Shopper,
  batchSize: number,
  after?: Cursor,
): AsyncGenerator<ListedShift> {
  const batch = await listMatches(db, shopper, batchSize, after);
  const check = await loadChecker(db, [shopper.doctor], batch, { by: 'doctor' });

  for (const shift of batch) yield { ...shift, findings: check(shopper.doctor, shift) };

  if (batch.length === batchSize)
    yield* readInOrder(db, shopper, batchSize * BATCH_GROWTH, batch.at(-1)?.cursor);
}

async function listMatches(db: Db, shopper: Shopper, limit: number, after?: Cursor): Promise<Match[]> {
  const { doctor, filters } = shopper;
  const distance = sortedDistance(shopper);

  const query = selectDetails(db)
    .select(milesFrom(distanceOrigin(doctor, filters)).as('miles'))
    .select(sql<number | null>`${distance ?? null}::int`.as('distance'))
    .select(sql<string | null>`(select name from people where id = shifts.doctor_id)`.as('holder'))
    .select(
      sql<boolean>`shifts.needs_approval and exists (
        select from requests where shift_id = shifts.id and doctor_id = ${doctor.id} and state = 'pending' and kind = 'bid'
      )`.as('is_requested'),
    )
    .where(after ? comesAfter(after, shopper) : sql.lit(true))
    .$if(distance !== undefined, (byDistance) => byDistance.orderBy('distance'))
    .orderBy('starts_on')
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .limit(limit);

  const lists = await Promise.all(
    listOfferConditions(shopper).map((condition) => query.where(condition).execute()),
  );

  return lists
    .flat()
    .map((row) => ({
      ...row,
      cursor: {
        distance: row.distance ?? undefined,
        day: row.starts_on,
        startsAt: row.starts_at,
        id: row.id,
      },
    }))
    .sort((a, b) => (writeKey(a.cursor) < writeKey(b.cursor) ? -1 : 1))
    .slice(0, limit);
}
