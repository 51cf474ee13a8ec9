import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import { isImported } from '@/lib/company/mode';
import { after } from '@/lib/time/spans';
import { isDecidedElsewhere, stampRequest } from '../answer/lock-request';
import { findLapse, haveTermsChanged } from '../close/lapse';
import { getDueTime, loadDetails, type RequestDetails } from '../details';
import { URGENT_WITHIN } from '../news/tell';
import { awaitsColleague, type RequestKind } from '../request';
import { subjectWords } from '../words';
import { type Evidence, loadEvidence } from './evidence';

export const INBOX_PAGE = 100;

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
  /** How many match, on all pages. */
  total: number;
  counts: InboxCounts;
}

export interface InboxQuery {
  waitsFor?: Decider;
  kind?: RequestKind;
  shiftId?: number;
  doctorId?: number;
  /** From 1. */
  page?: number;
}

export async function loadInbox(db: Db, acting: Acting, query: InboxQuery = {}): Promise<Inbox> {
  const { waitsFor, kind, shiftId, doctorId, page = 1 } = query;
  const all = await listPending(db, acting.now);

  const matching = all.filter(
    (details) =>
      (!waitsFor || findDecider(details, acting) === waitsFor) &&
      (!kind || details.request.kind === kind) &&
      (!shiftId || [details.shift?.id, details.colleagueShift?.id].includes(shiftId)) &&
      (!doctorId || [details.doctor.id, details.colleague?.id].includes(doctorId)),
  );

  const shown = matching.slice((page - 1) * INBOX_PAGE, page * INBOX_PAGE);
  const gatherEvidence = await loadEvidence(db, shown, acting.now);
  const bids = all.filter(({ request }) => request.kind === 'bid');

  const rows = shown.map((details) => ({
    ...details,
    ...gatherEvidence(details),
    subject: subjectWords(details),
    waitsFor: findDecider(details, acting),
    dueAt: getDueTime(details),
    isUrgent: isUrgent(details, acting.now),
    isImported: isImported(acting.mode, details.request),
    hasShiftChanged: details.request.kind === 'bid' && haveTermsChanged(details),
    rivals: bids.includes(details) ? bids.filter(({ shift }) => shift === details.shift).length - 1 : 0,
    stamp: stampRequest(details),
  }));

  return { rows, total: matching.length, counts: count(all, acting) };
}

/** For Today. */
export async function countInbox(db: Db, acting: Acting): Promise<InboxCounts> {
  return count(await listPending(db, acting.now), acting);
}

/** In the inbox's order, and without those that the sweep is about to close. */
export async function listPending(db: Db, now: Date): Promise<RequestDetails[]> {
  const requests = await db
    .selectFrom('requests')
    .selectAll()
    .where(sql<boolean>`state = 'pending'`)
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

function findDecider({ request }: RequestDetails, { mode }: Acting): Decider {
  if (isDecidedElsewhere(request, mode)) return 'elsewhere';

  return awaitsColleague(request) ? 'colleague' : 'office';
}

function isUrgent(details: RequestDetails, now: Date): boolean {
  return getDueTime(details) < after(now, URGENT_WITHIN);
}

function count(all: RequestDetails[], acting: Acting): InboxCounts {
  const counts = { office: 0, colleague: 0, elsewhere: 0, urgent: 0 };

  for (const details of all) {
    const decider = findDecider(details, acting);

    counts[decider] += 1;
    if (decider === 'office' && isUrgent(details, acting.now)) counts.urgent += 1;
  }

  return counts;
}
