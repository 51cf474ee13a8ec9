// Who hears of each step. Nobody is told of what they did themself.
import { getActor, type Tx } from '@/db/transact';
import { listAudienceMembers } from '@/lib/notices/audience';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { withFeature } from '@/lib/rollout/access';
import { after, DAY } from '@/lib/time/spans';
import { getDueTime, type RequestDetails } from '../details';
import {
  awaitsOffice,
  type DoctorRequest,
  isParty,
  KIND_NAMES,
  listAsked,
  wasCarriedOutHere,
} from '../request';

/** The office is mailed about a request that is this near. The others wait in its inbox. */
export const URGENT_WITHIN = 3 * DAY;

export function tellAsked(tx: Tx, request: DoctorRequest): Promise<void> {
  return notifyPeople(
    tx,
    listAsked(request).map((doctor) => ({
      kind: 'request-asked',
      to: { doctor },
      about: { requestId: request.id },
      hint: KIND_NAMES[request.kind],
    })),
  );
}

export function tellOutcomes(tx: Tx, requests: DoctorRequest[]): Promise<void> {
  return tellNews(
    tx,
    requests.map((request) => {
      const chosen = listAsked({ ...request, colleague_id: null });

      return { request, to: [...new Set([request.doctor_id, ...listAsked(request), ...chosen])] };
    }),
  );
}

/** The notice says how the request stands when it is sent. */
export async function tellNews(tx: Tx, news: { request: DoctorRequest; to: number[] }[]): Promise<void> {
  if (news.length === 0) return;

  const actor = await getActor(tx);
  const people = await listAudienceMembers(
    tx,
    news.flatMap(({ to }) => to.map((doctor) => ({ doctor }))),
  );
  const rolledOut = new Set((await withFeature(tx, 'requests', people)).map(({ id }) => id));

  // Those who still use When I Work for requests hear from it, unless somebody decided theirs here.
  const hears = (request: DoctorRequest, id: number): boolean =>
    id !== actor.id && (rolledOut.has(id) || request.wiw_id === null || actor.id !== null);

  await notifyPeople(
    tx,
    news.flatMap(({ request, to }) =>
      to
        .filter((id) => hears(request, id))
        .map(
          (doctor): Notice => ({
            kind: hasGivenShift(request, doctor) ? 'handed-over' : 'request-news',
            to: { doctor },
            about: { requestId: request.id, gainedShiftId: findGainedShift(request, doctor) },
            hint: KIND_NAMES[request.kind],
          }),
        ),
    ),
  );
}

/** Once for each request that the office has to decide soon. When I Work announces its own. */
export function tellOfficeIfUrgent(tx: Tx, all: RequestDetails[], now: Date): Promise<void> {
  const urgent = all.filter(
    (details) =>
      awaitsOffice(details.request) &&
      (details.request.wiw_id === null || details.request.adopted_at !== null) &&
      getDueTime(details) < after(now, URGENT_WITHIN),
  );

  return notifyPeople(
    tx,
    urgent.map(({ request, doctor }) => ({
      kind: 'request-urgent',
      to: 'office',
      about: { requestId: request.id },
      hint: doctor.name,
      onceKey: `request urgent ${request.id}`,
    })),
  );
}

function findGainedShift(request: DoctorRequest, doctorId: number): number | undefined {
  if (!wasCarriedOutHere(request) || !isParty(request, { id: doctorId })) return undefined;

  const getsColleagues = request.kind !== 'bid' && doctorId === request.doctor_id;

  return (getsColleagues ? request.colleague_shift_id : request.shift_id) ?? undefined;
}

function hasGivenShift(request: DoctorRequest, doctorId: number): boolean {
  const isGiver = request.kind === 'swap' || (request.kind === 'offer' && request.doctor_id === doctorId);

  return isGiver && wasCarriedOutHere(request);
}
