import type { NoticeType, Reader, Wording } from '@/lib/notices/notice';
import { shiftWords } from '@/lib/shifts/details';
import { listShiftFacts } from '@/lib/shifts/news/letters';
import { isHeldBy } from '@/lib/shifts/shift';
import { listBookedDuring } from '@/lib/time-off/booked-shifts';
import { findRequestDetails, getDueTime, listTransfers, type RequestDetails } from '../details';
import {
  awaitsColleague,
  awaitsOffice,
  getSpan,
  isParty,
  KIND_NAMES,
  type RequestState,
  wasCarriedOutHere,
} from '../request';
import { standingWords, subjectWords, titleWords } from '../words';

type Facts = NonNullable<Wording['facts']>;

const OUTCOME_WORDS: Record<Exclude<RequestState, 'pending'>, string> = {
  approved: 'approved',
  declined: 'declined',
  withdrawn: 'withdrawn',
  expired: 'closed',
};

/** A request may take several steps before its people hear. They are told once, of how it stands. */
const standing: NoticeType<'request-asked' | 'request-news'> = {
  topic: ({ requestId }) => `request ${requestId}`,

  async word({ requestId }, reader, [oldest]) {
    const details = await findRequestDetails(reader.db, requestId);
    if (!details) return undefined;

    const { request } = details;
    const hasHeard = oldest?.kind !== 'request-asked';
    if (isParty(request, reader.person)) return wordNews(details, reader);
    if (request.declined_by.includes(reader.person.id)) return undefined;
    if (awaitsColleague(request)) return wordQuestion(details, reader, hasHeard);

    return hasHeard ? wordNews(details, reader) : undefined;
  },
};

const news: NoticeType<'request-news' | 'handed-over'> = {
  ...standing,
  replaces: ({ gainedShiftId: id }) => (id ? [`taken ${id}`, `approved ${id}`] : []),
};

/** What people hear about requests, of every kind. */
export const REQUEST_NOTICES: {
  [Kind in 'request-asked' | 'request-news' | 'handed-over' | 'request-urgent']: NoticeType<Kind>;
} = {
  'request-asked': standing,
  'request-news': news,
  'handed-over': news,

  'request-urgent': {
    topic: ({ requestId }) => `request urgent ${requestId}`,

    async word({ requestId }, { db }) {
      const details = await findRequestDetails(db, requestId);
      if (!details || !awaitsOffice(details.request)) return undefined;

      const what = `${KIND_NAMES[details.request.kind]}, ${details.doctor.name}`;

      return {
        subject: `A request cannot wait: ${what}`,
        heading: 'A request cannot wait',
        paragraphs: [`${what}: ${subjectWords(details)}.`],
        action: { label: 'Decide it', url: '/admin/requests' },
        footnote: 'Every admin gets this, once for each request that is under three days away.',
        at: getDueTime(details),
      };
    },
  },
};

function wordQuestion(details: RequestDetails, reader: Reader, hasHeard: boolean): Wording {
  const { request, doctor } = details;
  const heading = `${doctor.name} ${request.kind === 'swap' ? 'asks you to swap shifts' : 'offers you a shift'}`;

  const isOfferToAll = request.kind === 'offer' && request.offered_to === null;
  const isHandedBack = request.wiw_id !== null && request.adopted_at === null;
  const whyAgain = isHandedBack
    ? 'This request has gone back to When I Work,'
    : 'A shift or your schedule has changed since you said yes,';

  return {
    subject: `${heading}: ${subjectWords(details)}`,
    heading,
    paragraphs: [
      hasHeard
        ? `${whyAgain} so your yes no longer stands. Answer again if it still suits you.`
        : 'Nothing changes unless you say yes.',
    ],
    facts: [...listSubjectFacts(details, reader), ...listFact(`${doctor.name} wrote`, request.note)],
    action: reader.can.requests
      ? { label: 'Answer', url: isOfferToAll ? `/shifts/${request.shift_id}` : '/requests' }
      : undefined,
    at: getDueTime(details),
  };
}

async function wordNews(details: RequestDetails, reader: Reader): Promise<Wording> {
  const { request } = details;
  const { person, can } = reader;
  const isTheirs = isParty(request, person);

  const waiting = request.accepted_at ? 'waiting for the office' : 'open again';
  const outcome = request.state === 'pending' ? waiting : OUTCOME_WORDS[isTheirs ? request.state : 'expired'];
  const heading = `${titleWords(details, person)}: ${outcome}`;

  const transfers = wasCarriedOutHere(request) ? listTransfers(details) : [];
  const gained = transfers.find(({ to }) => to.id === person.id)?.shift;
  const hasGained = gained && isHeldBy(gained, person);

  return {
    subject: `${heading}. ${hasGained ? `You work ${shiftWords(gained)}` : subjectWords(details)}`,
    heading,
    paragraphs: [
      ...(request.kind === 'time_off' && request.state === 'pending'
        ? ['The earlier answer no longer stands.']
        : []),
      standingWords(details, person),
      ...(hasGained ? [`You now work ${shiftWords(gained)}.`] : []),
      ...(gained && !hasGained ? ['Since then, the shift has been taken off your schedule.'] : []),
    ],
    facts: [
      ...(hasGained && request.kind !== 'swap' ? listShiftFacts(gained) : listSubjectFacts(details, reader)),
      ...(await listKeptShifts(details, reader)),
      ...listFact('The office wrote', isTheirs ? request.answer : ''),
    ],
    action: can.requests ? { label: 'See your requests', url: '/requests' } : undefined,
    at: getDueTime(details),
  };
}

function listSubjectFacts(details: RequestDetails, { person }: Reader): Facts {
  const { request, doctor, colleague, shift, colleagueShift } = details;
  if (!shift || !colleagueShift || !colleague) return [[shift ? 'Shift' : 'When', subjectWords(details)]];

  const [own, other, partner] =
    doctor.id === person.id ? [shift, colleagueShift, colleague] : [colleagueShift, shift, doctor];
  const [ownLabel, otherLabel] =
    request.state === 'approved' ? ['You gave up', 'You got'] : ['Yours', `${partner.name}'s`];

  return [
    [otherLabel, shiftWords(other)],
    [ownLabel, shiftWords(own)],
  ];
}

/** A doctor who is told that their time off is approved would otherwise not turn up. */
async function listKeptShifts({ request }: RequestDetails, { db, now }: Reader): Promise<Facts> {
  if (request.kind !== 'time_off' || request.state !== 'approved') return [];

  const kept = await listBookedDuring(db, request.doctor_id, getSpan(request), now);

  return listFact('You still work', kept.map(shiftWords).join('\n'));
}

function listFact(label: string, value: string): Facts {
  return value ? [[label, value]] : [];
}
