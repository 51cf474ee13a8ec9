import { shiftWords } from '@/lib/shifts/details';
import { datedTimeOffWords } from '@/lib/time-off/words';
import type { Closure } from './close/closures';
import type { RequestDetails } from './details';
import { getSpan, isParty, KIND_NAMES } from './request';

/** "Tue, Mar 9 to Fri, Mar 12", or the shift that it is about. */
export function subjectWords({ request, shift, zone }: RequestDetails): string {
  return shift ? shiftWords(shift) : datedTimeOffWords({ ...getSpan(request), zone });
}

/** What it is to one of its doctors: "Swap with Ben Okafor", "Offer from Ann Reyes". */
export function titleWords({ request, doctor, colleague }: RequestDetails, reader: { id: number }): string {
  const isAsker = doctor.id === reader.id;

  if (request.kind === 'offer') return isAsker ? 'Your offer' : `Offer from ${doctor.name}`;
  if (request.kind === 'swap' && colleague) return `Swap with ${(isAsker ? colleague : doctor).name}`;

  return KIND_NAMES[request.kind];
}

/** Why it ended, for a doctor who asked for it or agreed to it. A colleague's own reasons are never among these. */
const CLOSURE_WORDS: Record<Closure, string> = {
  'the office approved': 'The office approved it.',
  'the office entered it': 'The office entered it for you.',
  'a colleague accepted': 'It was accepted.',
  'the doctor got the shift': 'You got the shift.',
  'approved in When I Work': 'It was approved in When I Work.',
  'the office declined': 'The office declined it.',
  'the colleagues declined': 'The answer was no.',
  'another doctor got the shift': 'The shift went to another doctor.',
  'declined in When I Work': 'It was declined in When I Work.',
  'the doctor withdrew': 'It was withdrawn.',
  'the office withdrew': 'The office withdrew it.',
  'the doctor got a clashing shift': 'It was withdrawn, because you got another shift at that time.',
  'the doctor got time off': 'It was withdrawn, because you have time off then.',
  'withdrawn in When I Work': 'It was withdrawn in When I Work.',
  'a shift was cancelled': 'It closed because a shift was called off.',
  'a shift was reassigned': 'It closed because a shift changed hands.',
  'a shift changed': "It closed because a shift's time or place changed. Ask again if it still suits you.",
  'a shift began': 'It closed because a shift began.',
  'the time passed': 'The time passed before it was decided.',
  'a doctor left': 'It can no longer go ahead.',
  'the handover was undone': 'It could not be completed, and the office has undone it. Check your schedule.',
};

/** How it stands, for one of its doctors. */
export function standingWords(details: RequestDetails, reader: { id: number }): string {
  const { request } = details;
  if (request.state === 'pending') return pendingWords(details, reader);

  if (!isParty(request, reader)) return 'It is no longer open, so there is nothing to answer.';

  return [CLOSURE_WORDS[request.closed_because as Closure], consequenceWords(details, reader)]
    .filter(Boolean)
    .join(' ');
}

function pendingWords({ request, doctor, colleague }: RequestDetails, reader: { id: number }): string {
  if (request.kind === 'time_off' || request.kind === 'bid') return 'Waiting for the office.';

  if (doctor.id !== reader.id) {
    if (isParty(request, reader)) return 'You said yes. Nothing changes until the office approves.';

    return request.accepted_at
      ? 'Another doctor has said yes.'
      : `${doctor.name} is waiting for your answer.`;
  }

  if (request.accepted_at)
    return `${colleague?.name} said yes. The shift is yours until the office approves.`;
  if (request.kind === 'swap' && !colleague)
    return 'When I Work did not say whom you asked. The shift is still yours.';

  return `Waiting for ${colleague?.name ?? 'a colleague'}. The shift is still yours.`;
}

/** What a doctor most needs to know of a handover: whether they are still expected. */
function consequenceWords(
  { request, doctor, colleague, shift, colleagueShift }: RequestDetails,
  reader: { id: number },
): string | undefined {
  if (request.kind === 'time_off' || request.kind === 'bid') return undefined;

  const [own, other] = doctor.id === reader.id ? [shift, colleague] : [colleagueShift, doctor];
  if (!own || own.cancelled_at || !own.is_published) return undefined;

  if (own.doctor_id === reader.id)
    return request.state === 'approved' ? undefined : 'Your shift is still yours.';

  return request.state === 'approved' && other
    ? `Your shift went to ${other.name}, and you are not expected there.`
    : undefined;
}
