import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Requests } from '@/db/types';
import type { Shift } from '@/lib/shifts/shift';
import { termsOf } from '@/lib/shifts/shift';
import type { Span } from '@/lib/time/spans';

/** What a doctor asks for: time off, to offer a shift, to swap one, or (a bid) to be given one. */
export type DoctorRequest = Selectable<Requests>;

export type RequestKind = DoctorRequest['kind'];
export type RequestState = DoctorRequest['state'];

export const KIND_NAMES: Record<RequestKind, string> = {
  time_off: 'Time off',
  offer: 'Offer',
  swap: 'Swap',
  bid: 'Shift request',
};

export function findRequest(db: Db, id: number): Promise<DoctorRequest | undefined> {
  return db.selectFrom('requests').selectAll().where('id', '=', id).executeTakeFirst();
}

export function getRequest(db: Db, id: number): Promise<DoctorRequest> {
  return db.selectFrom('requests').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

/** An offer or a swap, which moves a shift from one doctor to another. */
export function isHandover({ kind }: Pick<DoctorRequest, 'kind'>): boolean {
  return kind === 'offer' || kind === 'swap';
}

export function awaitsColleague(request: Pick<DoctorRequest, 'kind' | 'state' | 'accepted_at'>): boolean {
  return request.state === 'pending' && isHandover(request) && request.accepted_at === null;
}

export function awaitsOffice(request: DoctorRequest): boolean {
  return request.state === 'pending' && !awaitsColleague(request);
}

/** The colleagues whom it names and who have not said no. An offer to everyone names nobody until it is accepted. */
export function listAsked({ colleague_id, offered_to, declined_by }: DoctorRequest): number[] {
  return colleague_id ? [colleague_id] : (offered_to ?? []).filter((id) => !declined_by.includes(id));
}

/** Whether they asked for it or have agreed to it. Only they are told why it ended, and what the office wrote. */
export function isParty(request: DoctorRequest, person: { id: number }): boolean {
  return (
    request.doctor_id === person.id || (request.colleague_id === person.id && request.accepted_at !== null)
  );
}

/** One that was approved in the other app may be read before its shifts are, so it says nothing of who has them. */
export function wasCarriedOutHere({ state, closed_because }: DoctorRequest): boolean {
  return state === 'approved' && closed_because !== 'approved in When I Work';
}

export function listShiftIds({ shift_id, colleague_shift_id }: DoctorRequest): number[] {
  return [shift_id, colleague_shift_id].filter((id) => id !== null);
}

/** What is agreed to. For one shift it is the same fingerprint as a take's. */
export function combineTerms(shift?: Shift, colleagueShift?: Shift): string {
  return [shift, colleagueShift].flatMap((one) => (one ? termsOf(one) : [])).join('.');
}

/** The hours of a time-off request. A constraint sees to it that it has them. */
export function getSpan({ id, starts_at, ends_at }: DoctorRequest): Span {
  if (!starts_at || !ends_at) throw new Error(`Request ${id} is not for time off`);

  return { starts_at, ends_at };
}
