// What a doctor sees of requests. Of a colleague it holds the name and the shift in question, and nothing else.

import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Db } from '@/db/client';
import type { DB } from '@/db/types';
import type { Acting } from '@/lib/acting';
import type { Person } from '@/lib/people/person';
import { before, DAY } from '@/lib/time/spans';
import { checkBothDoctors } from '../answer/accept';
import { CLOSURES } from '../close/closures';
import { findLapse } from '../close/lapse';
import { getDueTime, loadDetails, type RequestDetails } from '../details';
import { awaitsColleague } from '../request';
import { describeOwnRequest, type OwnRequest } from './own-request';
import { awaitsAnswerFrom } from './summary';

const SHOWN_AFTER_CLOSING = 30 * DAY;
const MOST_SHOWN = 400;

const eb = expressionBuilder<DB, 'requests'>();

export interface OwnRequests {
  /** Put to them, and not yet answered. Soonest first, as are the next. */
  toAnswer: OwnRequest[];
  waiting: OwnRequest[];
  /** Latest first. */
  closed: OwnRequest[];
}

export async function listOwnRequests(db: Db, acting: Acting, doctor: Person): Promise<OwnRequests> {
  const since = before(acting.now, SHOWN_AFTER_CLOSING);
  const all = await loadViews(db, acting, doctor, eb('state', '=', 'pending').or('closed_at', '>', since));

  const pending = all.filter(({ view }) => view.state === 'pending').sort((a, b) => +a.dueAt - +b.dueAt);

  return {
    toAnswer: pending.filter(({ isUnanswered }) => isUnanswered).map(({ view }) => view),
    waiting: pending.filter(({ isUnanswered }) => !isUnanswered).map(({ view }) => view),
    closed: all.map(({ view }) => view).filter(({ state }) => state !== 'pending'),
  };
}

/** For a shift's page: the doctor's requests about it, the pending ones first, and then the latest to close. */
export async function listOwnRequestsOn(
  db: Db,
  acting: Acting,
  doctor: Person,
  shiftId: number,
): Promise<OwnRequest[]> {
  const all = await loadViews(db, acting, doctor, eb.or({ shift_id: shiftId, colleague_shift_id: shiftId }));

  return all.map(({ view }) => view);
}

async function loadViews(
  db: Db,
  acting: Acting,
  reader: Person,
  condition: Expression<SqlBool>,
): Promise<{ view: OwnRequest; dueAt: Date; isUnanswered: boolean }[]> {
  const requests = await db
    .selectFrom('requests')
    .selectAll()
    .where(eb('doctor_id', '=', reader.id).or('colleague_id', '=', reader.id).or(awaitsAnswerFrom(reader.id)))
    .where(condition)
    .orderBy('closed_at', (order) => order.desc().nullsFirst())
    .orderBy('id', 'desc')
    .limit(MOST_SHOWN)
    .execute();

  const views = [];

  for (const stored of await loadDetails(db, requests)) {
    const details = asLapsed(stored, acting.now);
    const isUnanswered = awaitsColleague(details.request) && details.doctor.id !== reader.id;
    const bar = isUnanswered
      ? await checkBothDoctors(db, { ...details, colleague: reader }, reader)
      : undefined;
    const view = describeOwnRequest(details, acting.mode, reader, bar?.message);

    views.push({ view, dueAt: getDueTime(details), isUnanswered });
  }

  return views;
}

/** The sweep closes a request a minute or two after its time, and it must not look open until then. */
function asLapsed(details: RequestDetails, now: Date): RequestDetails {
  const because = details.request.state === 'pending' && findLapse(details, now);
  if (!because) return details;

  return { ...details, request: { ...details.request, state: CLOSURES[because], closed_because: because } };
}
