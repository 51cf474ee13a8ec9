import type { Db } from '@/db/client';
import { type Tx, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { type Company, getCompany } from '@/lib/company/company';
import { getPerson, type Person } from '@/lib/people/person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { refusalFrom } from '@/lib/shifts/booking/assigned';
import { checkBooking } from '@/lib/shifts/booking/check';
import { checkAsker } from '../ask/open';
import { findRequestDetails, listTransfers, type RequestDetails } from '../details';
import { tellNews, tellOfficeIfUrgent } from '../news/tell';
import { refuse } from '../refusals';
import { awaitsColleague, combineTerms, type DoctorRequest, isHandover } from '../request';
import { carryOutRequest } from './approve';
import { findBarredElsewhere } from './barred-elsewhere';
import type { RequestContext } from './context';
import { checkAnswerable, lockRequest, type RequestResult } from './lock-request';

export interface Acceptance {
  id: number;
  /** The fingerprint of the terms that the colleague saw. */
  terms: string;
}

/** A colleague says yes to an offer or a swap. Unless the office has to approve, the shifts move at once. Safe to repeat. */
export async function acceptRequest(
  { db, mode, live, origin }: RequestContext,
  colleague: Person,
  { id, terms }: Acceptance,
): Promise<RequestResult> {
  const seen = await findRequestDetails(db, id);
  if (!seen || !isPutTo(seen.request, colleague)) return refuse('gone');

  const isFresh = awaitsColleague(seen.request) && (await live.refresh(seen.request));
  const isBarred = isFresh && (await findBarredElsewhere(live, { ...seen, colleague }));

  return transact(db, origin, async (tx) => {
    const acting = { mode, now: new Date() };

    const locked = await lockRequest(tx, id, { ...acting, colleagueId: colleague.id });
    if (isRefusal(locked)) return locked;
    if (hasAccepted(locked.request, colleague)) return locked.request;

    const details = { ...locked, colleague: await getPerson(tx, colleague.id) };
    const refusal = await checkAcceptance(tx, acting, details, terms);
    if (refusal) return refusal;
    if (isBarred) return refuse(details.colleagueShift ? 'cannot_swap' : 'not_eligible');

    const isFinal = !needsOffice(await getCompany(tx), details);
    if (isFinal && !isFresh) return refuse('wiw_unreachable');

    const request = await tx
      .updateTable('requests')
      .set({ colleague_id: colleague.id, accepted_at: acting.now, terms })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();

    if (isFinal) return carryOutRequest(tx, acting, { ...details, request }, 'a colleague accepted');

    await tellNews(tx, [{ request, to: [request.doctor_id] }]);
    await tellOfficeIfUrgent(tx, [{ ...details, request }], acting.now);

    return request;
  });
}

/** The office chooses who works a shift that is by request, whatever the setting. */
export function needsOffice(
  company: Company,
  { shift, colleagueShift }: Pick<RequestDetails, 'shift' | 'colleagueShift'>,
): boolean {
  return company.approves_handovers || Boolean(shift?.needs_approval || colleagueShift?.needs_approval);
}

export function isPutTo(request: DoctorRequest, person: { id: number }): boolean {
  if (!isHandover(request) || request.doctor_id === person.id) return false;
  if (request.kind === 'swap') return request.colleague_id === person.id;

  return request.offered_to?.includes(person.id) ?? true;
}

/** The booking rules for both doctors, in words for one. What bars the other is not theirs to know. */
export async function checkBothDoctors(
  db: Db,
  details: RequestDetails,
  reader: { id: number },
): Promise<Refusal | undefined> {
  const transfers = listTransfers(details).toSorted((a) => (a.to.id === reader.id ? -1 : 1));

  for (const { shift, to, givingUp } of transfers) {
    const refusal = refusalFrom(await checkBooking(db, to, shift, { by: 'doctor', givingUp }));
    if (refusal) return to.id === reader.id ? refusal : refuse('cannot_swap');
  }

  return undefined;
}

function hasAccepted({ state, colleague_id, accepted_at }: DoctorRequest, colleague: Person): boolean {
  return (
    colleague_id === colleague.id && accepted_at !== null && (state === 'pending' || state === 'approved')
  );
}

async function checkAcceptance(
  tx: Tx,
  acting: Acting,
  details: RequestDetails & { colleague: Person },
  terms: string,
): Promise<Refusal | undefined> {
  const { request, colleague, shift, colleagueShift } = details;

  const refusal = checkAnswerable(details, acting) ?? checkAsker(acting, colleague);
  if (refusal) return refusal;
  if (request.accepted_at) return refuse('already_accepted');
  if (terms !== combineTerms(shift, colleagueShift)) return refuse('changed');

  return checkBothDoctors(tx, details, colleague);
}
