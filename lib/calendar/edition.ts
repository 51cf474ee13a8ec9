import { createHash } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { PREPARED } from '@/db/prepared';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { drawLot, noteUse } from '@/lib/rollout/access';
import { type Candidate, type Feature, type Reach, reaches } from '@/lib/rollout/features';
import { before, MINUTE } from '@/lib/time/spans';
import { identifyCalendarApp } from './calendar-apps';

/** Raise it with any change to what render.ts writes, so that no calendar is told that nothing has changed. */
const LAYOUT = 2;

const MONTHS_BACK = 6;

/** A feed's current version, without its text. */
export interface Edition {
  feedId: number;
  personId: number;
  company: string;
  companyUid: string;
  hasClock: boolean;
  etag: string;
  fetchedAt: Date | null;
  fetchedEtag: string | null;
}

interface Row extends Omit<Edition, 'hasClock' | 'etag'>, Pick<Candidate, 'is_admin' | 'circle'> {
  revisions: string | null;
  rollouts: (Reach & Pick<Candidate, 'is_let_in'> & { feature: Feature })[];
}

/**
 * Undefined if the token is nobody's, or its owner has lost access. It is one query, since most fetches end here with
 * "not modified": every change that a calendar would show raises a shift's revision, by trigger.
 */
export async function findEdition(
  db: Db,
  token: string,
  appUrl: string,
  now: Date,
): Promise<Edition | undefined> {
  const { rows } = await sql<Row>`
    ${PREPARED}
    select
      feed.id as "feedId", person_id as "personId", fetched_at as "fetchedAt", fetched_etag as "fetchedEtag",
      company.name as company, company.uid as "companyUid", is_admin, circle,
      (select string_agg(id || '.' || revision, ' ' order by id) from shifts where ${isInFeed(sql`people.id`, now)}) as revisions,
      (
        select json_agg(reach) from (
          select rollouts.feature, stage, percentage, is_let_in
          from rollouts
          left join rollout_exceptions named on named.feature = rollouts.feature and named.person_id = people.id
        ) reach
      ) as rollouts
    from calendar_feeds feed join people on people.id = feed.person_id, company
    where token = ${token} and people.is_active
  `.execute(db);

  if (!rows[0]) return undefined;
  const { revisions, rollouts, is_admin, circle, ...feed } = rows[0];

  const has = (feature: Feature): boolean =>
    rollouts.some(
      (row) =>
        row.feature === feature &&
        reaches(row, { ...row, is_admin, circle, lot: drawLot(feature, feed.personId) }),
    );
  if (!has('calendar-feed')) return undefined;

  const hasClock = has('time-clock');
  const content = JSON.stringify([LAYOUT, appUrl, feed.company, hasClock, revisions]);

  return {
    ...feed,
    hasClock,
    etag: `"${createHash('sha256').update(content).digest('base64url').slice(0, 22)}"`,
  };
}

/**
 * The shifts that are a doctor's now, back to the start of a month about half a year ago. A cancelled one is left out
 * rather than marked, because some calendars ignore the mark.
 */
export function isInFeed(doctorId: RawBuilder<unknown>, now: Date): RawBuilder<boolean> {
  const since = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - MONTHS_BACK));

  return sql`doctor_id = ${doctorId} and ends_at > ${since} and is_published and status <> 'cancelled' and cancelled_at is null`;
}

/** Remembers what the doctor's calendar has now, so that they can be told whether it is up to date. */
export async function noteFetch(db: Db, edition: Edition, userAgent: string, now: Date): Promise<void> {
  const { feedId, personId, etag, fetchedAt, fetchedEtag } = edition;
  if (etag === fetchedEtag && fetchedAt && fetchedAt > before(now, MINUTE)) return;

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('calendar_feeds')
      .set({ fetched_at: now, fetched_by: identifyCalendarApp(userAgent), fetched_etag: etag })
      .where('id', '=', feedId)
      .execute(),
  );
  await noteUse(db, personId, 'calendar-feed');
}

/** @deprecated Use `isInFeed`. */
export const inFeedOf = isInFeed;
