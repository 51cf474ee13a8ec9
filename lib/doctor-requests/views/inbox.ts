import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import { isImported } from '@/lib/company/mode';
import { type Page, takePage } from '@/lib/paging';
import { after } from '@/lib/time/spans';
import { isDecidedElsewhere, stampRequest } from '../answer/lock-request';
import { findLapse, haveTermsChanged } from '../close/lapse';
import { getDueTime, loadDetails, type RequestDetails } from '../details';
import { URGENT_WITHIN } from '../news/tell';
import { awaitsColleague, type DoctorRequest, type RequestKind } from '../request';
import { subjectWords } from '../words';
import { type Evidence, loadEvidence } from './evidence';
import { listQueue, type Queued } from './queue';

export const INBOX_PAGE = 25;

/** `elsewhere` is the other app. */
export type Decider = 'office' | 'colleague' | 'elsewhere';

export interface InboxRow extends RequestDetails, Evidence {
  subject: string;
  waitsFor: Decider;
  dueAt: Date;
  isUrgent: boolean;
  /** It was asked in the other app, which is still in use. */
  isImported: boolean;
  /** Only an imported bid outlives a change to its shift's terms. */
  hasShiftChanged: boolean;
  /** How many other doctors have bid on the same shift. */
  rivals: number;
  /** To send back with the decision. */
  stamp: string;
}

/** `urgent` are among those that wait for the office. */
export type InboxCounts = Record<Decider, number> & { urgent: number };

export interface Inbox {
  /** Most urgent first, with the bids on one shift together. */
  rows: InboxRow[];
  page: Page;
  counts: InboxCounts;
}

export interface InboxQuery {
  waitsFor?: Decider;
  kind?: RequestKind;
  shiftId?: number;
  doctorId?: number;
  /** From 1. */
  page?: number;
  pageSize?: number;
}

export async function loadInbox(db: Db, acting: Acting, query: InboxQuery = {}): Promise<Inbox> {
  const { waitsFor, kind, shiftId, doctorId, pageSize = INBOX_PAGE } = query;
  const queue = await listQueue(db, acting.now);

  const matching = queue.filter(
    (request) =>
      (!waitsFor || findDecider(request, acting) === waitsFor) &&
      (!kind || request.kind === kind) &&
      (!shiftId || [request.shift_id, request.colleague_shift_id].includes(shiftId)) &&
      (!doctorId || [request.doctor_id, request.colleague_id].includes(doctorId)),
  );

  const { rows: queued, page } = takePage(matching, query.page, pageSize);
  const ids = queued.map(({ id }) => id);

  const shown = ids.length > 0 ? await listPending(db, acting.now, ids) : [];
  const gatherEvidence = await loadEvidence(db, shown, acting.now);

  const countRivals = (bid: DoctorRequest): number =>
    queue.filter(({ id, kind, shift_id }) => kind === 'bid' && shift_id === bid.shift_id && id !== bid.id)
      .length;

  const rows = shown.map((details) => ({
    ...details,
    ...gatherEvidence(details),
    subject: subjectWords(details),
    waitsFor: findDecider(details.request, acting),
    dueAt: getDueTime(details),
    isUrgent: isUrgent(getDueTime(details), acting.now),
    isImported: isImported(acting.mode, details.request),
    hasShiftChanged: details.request.kind === 'bid' && haveTermsChanged(details),
    rivals: details.request.kind === 'bid' ? countRivals(details.request) : 0,
    stamp: stampRequest(details),
  }));

  return { rows, page, counts: count(queue, acting) };
}

/** For Today and the side bar. */
export async function countInbox(db: Db, acting: Acting): Promise<InboxCounts> {
  return count(await listQueue(db, acting.now), acting);
}

/** In the inbox's order, and without those that the sweep is about to close. With `ids`, only those. */
export async function listPending(db: Db, now: Date, ids?: number[]): Promise<RequestDetails[]> {
  const requests = await db
    .selectFrom('requests')
    .selectAll()
    .where('state', '=', sql.lit('pending'))
    .$if(ids !== undefined, (query) => query.where('id', '=', anyOf(ids ?? [])))
    .execute();

  return (await loadDetails(db, requests))
    .filter((details) => !findLapse(details, now))
    .sort(
      (a, b) =>
        +getDueTime(a) - +getDueTime(b) ||
        (a.request.shift_id ?? 0) - (b.request.shift_id ?? 0) ||
        a.request.id - b.request.id,
    );
}

function findDecider(request: Queued | DoctorRequest, { mode }: Acting): Decider {
  if (isDecidedElsewhere(request, mode)) return 'elsewhere';

  return awaitsColleague(request) ? 'colleague' : 'office';
}

function isUrgent(dueAt: Date, now: Date): boolean {
  return dueAt < after(now, URGENT_WITHIN);
}

function count(queue: Queued[], acting: Acting): InboxCounts {
  const counts = { office: 0, colleague: 0, elsewhere: 0, urgent: 0 };

  for (const request of queue) {
    const decider = findDecider(request, acting);

    counts[decider] += 1;
    if (decider === 'office' && isUrgent(request.due_at, acting.now)) counts.urgent += 1;
  }

  return counts;
}
