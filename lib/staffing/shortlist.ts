import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import { listNamesakes } from '@/lib/directory/namesakes';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { placeWords, shiftWords, whenWords } from '@/lib/shifts/details';
import { describePhone, type Phone } from '@/lib/text/phone';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { listBookedDuring } from '@/lib/time-off/booked-shifts';
import { countOf, milesWords } from '@/lib/words';
import { warningsStamp } from './assign-knowingly';
import { type Candidate, listBestCandidates } from './candidates';
import { countFit, type FitCounts } from './count-fit';
import type { Sending } from './standing';

/** How many rows each part of the list starts with, and grows by. */
export const SHORTLIST_PAGE = 25;

/** A row of the list, in finished words. */
export interface ListedDoctor
  extends Pick<Candidate, 'id' | 'name' | 'bar' | 'warnings' | 'canTake' | 'isReached'> {
  /** Only where somebody else has the same name. */
  email?: string;
  phone?: Phone;
  /** "12 mi", "20 h that week", "Worked here 4 times" */
  facts: string[];
  warningsStamp: string;
  isAsked: boolean;
}

/** All that the sheet for assigning a shift, or finding cover for it, shows. */
export interface Shortlist {
  shift: {
    item: string;
    when: string;
    where: string;
    doctor: string | null;
    /** Its doctor's other shifts of the days around it, which a sick call may touch too. */
    alsoBooked: string[];
    isPublished: boolean;
    isByRequest: boolean;
    hasStarted: boolean;
    /** What giving it another doctor would end, or may undo in the system of record. */
    warning?: string;
  };
  free: ListedDoctor[];
  barred: ListedDoctor[];
  /** Of those that the search finds. The `unchecked` are placed too far down to matter yet. */
  counts: { free: number; warned: number; barred: number; unchecked: number };
  /** Whatever the search. */
  fit?: FitCounts;
}

interface Options extends Sending {
  /** How many pages to list, from the first. */
  pages?: number;
  /** Only finding cover needs `fit`, for which the rules are asked about every eligible doctor. */
  countsFit?: boolean;
}

export async function getShortlist(
  db: Db,
  acting: Acting,
  shift: DeskShift,
  search: string,
  { pages = 1, countsFit = true, ...sending }: Options = {},
): Promise<Shortlist> {
  const wanted = pages * SHORTLIST_PAGE;

  const [{ candidates, unchecked }, namesakes, fit] = await Promise.all([
    listBestCandidates(db, acting, shift, { search, wanted, ...sending }),
    listNamesakes(db, 'people'),
    countsFit ? countFit(db, acting.mode, shift, sending) : undefined,
  ]);

  const askedIds = shift.doctor_id === null ? shift.cover_asked_ids : [];
  const free = candidates.filter(({ bar }) => !bar);
  const barred = candidates.filter(({ bar }) => bar);

  const describe = (candidate: Candidate): ListedDoctor => {
    const { id, name, email, bar, warnings, canTake, isReached } = candidate;

    return {
      ...{ id, name, bar, warnings, canTake, isReached },
      email: (namesakes.has(id) && email) || undefined,
      phone: describePhone(candidate.phone),
      facts: listFacts(candidate, shift.hospital_id !== null),
      warningsStamp: warningsStamp(warnings),
      isAsked: askedIds.includes(id),
    };
  };

  const { day, hours, zone, length } = whenWords(shift);

  return {
    shift: {
      item: writeShiftItem(shift),
      when: `${day}, ${hours} ${zone}`,
      where: [placeWords(shift), shift.position, length].filter(Boolean).join(' · '),
      doctor: shift.doctor,
      alsoBooked: await listAlsoBooked(db, shift, acting.now),
      isPublished: shift.is_published,
      isByRequest: shift.needs_approval,
      hasStarted: shift.starts_at <= acting.now,
    },
    free: free.slice(0, wanted).map(describe),
    barred: barred.slice(0, wanted).map(describe),
    counts: {
      free: free.length,
      warned: free.filter(({ warnings }) => warnings.length > 0).length,
      barred: barred.length,
      unchecked,
    },
    fit,
  };
}

async function listAlsoBooked(
  db: Db,
  { id, doctor_id, starts_at, ends_at }: DeskShift,
  now: Date,
): Promise<string[]> {
  if (doctor_id === null) return [];

  const around = { starts_at: before(starts_at, 2 * DAY), ends_at: after(ends_at, 2 * DAY) };

  return (await listBookedDuring(db, doctor_id, around, now))
    .filter((other) => other.id !== id)
    .map(shiftWords);
}

function listFacts({ miles, weekMinutes, timesWorked }: Candidate, hasHospital: boolean): string[] {
  const week = `${weekMinutes === 0 ? '0 h' : lengthWords(weekMinutes * MINUTE)} that week`;
  if (!hasHospital) return [week];

  return [
    miles === null ? 'Distance not known' : milesWords(miles),
    week,
    timesWorked === 0
      ? 'New here'
      : `Worked here ${timesWorked === 1 ? 'once' : countOf(timesWorked, 'time')}`,
  ];
}
