import { canWriteShifts, isImported, type Mode } from '@/lib/company/mode';
import { placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import type { SpanWords } from '@/lib/time/words';
import { type TypedPeriod, typePeriod } from '@/lib/time-off/period';
import { haveTermsChanged } from '../close/lapse';
import type { RequestDetails } from '../details';
import {
  awaitsColleague,
  combineTerms,
  getSpan,
  isParty,
  type RequestKind,
  type RequestState,
} from '../request';
import { standingWords, subjectWords, titleWords } from '../words';

export interface ShiftInWords {
  id: number;
  hospital: string;
  town: string;
  position: string | null;
  when: SpanWords;
}

/** A request in finished words, for one of its doctors. It may be handed to the browser. */
export interface OwnRequest {
  id: number;
  kind: RequestKind;
  state: RequestState;
  /** They asked. Otherwise it was put to them. */
  isTheirs: boolean;
  /** It was put to them, and they have said yes. */
  hasAccepted: boolean;
  title: string;
  /** The days of time off, or the shift, in one line. */
  subject: string;
  standing: string;
  /** The shift that they would give up, and the one that they would get. */
  gives?: ShiftInWords;
  gets?: ShiftInWords;
  /** For time off: what to open its form with. */
  timeOff?: TypedPeriod & { type: string; zone: string };
  note: string;
  /** What the office wrote. */
  answer: string;
  /** To send back with a yes. */
  terms: string;
  /** Why they cannot say yes. */
  bar?: string;
  /** It is pending in the other app, and what they cannot do here they can do there. */
  isElsewhere: boolean;
  can: { accept: boolean; turnDown: boolean; withdraw: boolean; revise: boolean };
}

export function describeOwnRequest(
  details: RequestDetails,
  mode: Mode,
  reader: { id: number },
  bar?: string,
): OwnRequest {
  const { request, shift, colleagueShift, zone } = details;
  const { id, kind, state, note } = request;

  const isTheirs = request.doctor_id === reader.id;

  // What the office has done with a shift since taking it off the schedule is not for a closed request to show.
  const isSecret =
    haveTermsChanged(details) && [shift, colleagueShift].some((one) => one?.is_published === false);
  const inOrder = isTheirs && kind !== 'bid' ? [shift, colleagueShift] : [colleagueShift, shift];
  const [gives, gets] = isSecret ? [] : inOrder;

  const isPending = state === 'pending';
  const isElsewhere = isPending && isImported(mode, request);
  const isOpenHere = isPending && !isElsewhere;

  return {
    id,
    kind,
    state,
    isTheirs,
    hasAccepted: !isTheirs && isParty(request, reader),
    title: titleWords(details, reader),
    subject: isSecret ? 'A shift that is no longer on the schedule' : subjectWords(details),
    standing: standingWords(details, reader),
    gives: gives && describeShift(gives),
    gets: gets && describeShift(gets),
    timeOff: shift
      ? undefined
      : { ...typePeriod({ ...getSpan(request), zone }), type: request.time_off_type, zone },
    note,
    answer: isParty(request, reader) ? request.answer : '',
    terms: combineTerms(shift, colleagueShift),
    bar,
    isElsewhere,
    can: {
      accept: isOpenHere && !isTheirs && awaitsColleague(request) && canWriteShifts(mode) && !bar,
      turnDown: isOpenHere && !isTheirs,
      withdraw: isTheirs && (isOpenHere || (isPending && kind === 'time_off' && canWriteShifts(mode))),
      revise: isTheirs && isOpenHere && kind === 'time_off' && canWriteShifts(mode),
    },
  };
}

export function describeShift(shift: ShiftDetails): ShiftInWords {
  const { id, town, region, position } = shift;

  return { id, hospital: placeWords(shift), town: town || region || '', position, when: whenWords(shift) };
}
