// What the office needs in order to decide. It is loaded for a whole page of requests at once.
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { listAvailability } from '@/lib/availability/availability';
import { listOccurrences } from '@/lib/availability/recurrence';
import { availabilityWords } from '@/lib/availability/words';
import { getCompany } from '@/lib/company/company';
import { milesBetween, pointOf, positionOf } from '@/lib/hospitals/place';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { loadChecker } from '@/lib/shifts/booking/check';
import type { Finding } from '@/lib/shifts/booking/rule';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { type Commitment, listCommitmentsOfDoctors } from '@/lib/shifts/commitments';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { startOfWeek } from '@/lib/time/days';
import { after, before, DAY, lengthOf, MINUTE, overlaps, type Span } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import { listTransfers, type RequestDetails, type Transfer } from '../details';
import { getSpan } from '../request';
import { listAbsentDoctors } from './absences';

const A_WEEK_OR_SO = 8 * DAY;

/** How a shift suits the doctor who would get it. */
export interface Fit extends Transfer {
  /** From their home, in a straight line. Null if either place is not known. */
  miles: number | null;
  /** What they are booked for in that week, without this shift or the one that they would give up. */
  weekMinutes: number;
  findings: Finding[];
  /** Their availability, where it asks for such a time. */
  preference?: string;
}

export interface Absence {
  name: string;
  days: string;
  isPending: boolean;
}

export interface Evidence {
  fits: Fit[];
  /** For time off: the doctor's shifts in it. */
  booked: ShiftDetails[];
  /** The other doctors of the same regions who are off then, or have asked to be. */
  othersOff: Absence[];
}

export async function loadEvidence(
  db: Db,
  all: RequestDetails[],
  now: Date,
): Promise<(details: RequestDetails) => Evidence> {
  if (all.length === 0) return () => ({ fits: [], booked: [], othersOff: [] });

  const spans = all.flatMap(listSpans);
  const whole = {
    starts_at: new Date(Math.min(...spans.map(({ starts_at }) => +starts_at))),
    ends_at: new Date(Math.max(...spans.map(({ ends_at }) => +ends_at))),
  };
  const range = {
    starts_at: before(whole.starts_at, A_WEEK_OR_SO),
    ends_at: after(whole.ends_at, A_WEEK_OR_SO),
  };

  const assessFit = await loadFits(db, all.flatMap(listTransfers), range);
  const listBooked = await loadBooked(
    db,
    all.filter(({ shift }) => !shift),
    range,
    now,
  );
  const listOthersOff = await loadAbsences(db, whole);

  return (details) => ({
    fits: listTransfers(details).map(assessFit),
    booked: details.shift ? [] : listBooked(details),
    othersOff: listOthersOff(details),
  });
}

async function loadFits(db: Db, transfers: Transfer[], range: Span): Promise<(transfer: Transfer) => Fit> {
  const doctors = transfers.map(({ to }) => to);
  const ids = doctors.map(({ id }) => id);

  const { week_starts_on } = await getCompany(db);
  const check = await loadChecker(
    db,
    doctors,
    transfers.map(({ shift }) => shift),
    { by: 'office' },
  );
  const commitments = groupBy(
    await listCommitmentsOfDoctors(db, ids, range.starts_at, range.ends_at),
    (row) => row.doctor_id,
  );
  const availability = groupBy(await listAvailability(db, ids, range.starts_at), (row) => row.doctor_id);

  const findWeek = ({ starts_at, zone }: Pick<Commitment, 'starts_at' | 'zone'>): string =>
    startOfWeek(dayAt(starts_at, zone), week_starts_on);

  return (transfer) => {
    const { shift, to, givingUp } = transfer;

    const inWeek = (commitments.get(to.id) ?? []).filter(
      (other) => other.id !== givingUp && findWeek(other) === findWeek(shift),
    );
    const preferred = availability
      .get(to.id)
      ?.find((entry) => entry.is_preferred && listOccurrences(entry, shift).length > 0);

    return {
      ...transfer,
      miles: milesFromHome(to, shift),
      weekMinutes: Math.round(inWeek.reduce((sum, other) => sum + lengthOf(other), 0) / MINUTE),
      findings: check(to, shift, givingUp),
      preference: preferred && availabilityWords(preferred),
    };
  };
}

async function loadBooked(
  db: Db,
  timeOff: RequestDetails[],
  range: Span,
  now: Date,
): Promise<(details: RequestDetails) => ShiftDetails[]> {
  const commitments = await listCommitmentsOfDoctors(
    db,
    timeOff.map(({ doctor }) => doctor.id),
    now,
    range.ends_at,
  );

  const listIds = ({ request }: RequestDetails): number[] =>
    commitments
      .filter((one) => one.doctor_id === request.doctor_id && overlaps(one, getSpan(request)))
      .map(({ id }) => id);

  const shifts = await selectDetails(db)
    .where('shifts.id', '=', anyOf(timeOff.flatMap(listIds)))
    .orderBy('starts_at')
    .execute();

  return (details) => {
    const ids = listIds(details);

    return shifts.filter(({ id }) => ids.includes(id));
  };
}

async function loadAbsences(db: Db, span: Span): Promise<(details: RequestDetails) => Absence[]> {
  const absent = await listAbsentDoctors(db, span);

  return (details) => {
    const { doctor, colleague, shift } = details;
    const regions = shift?.region_id ? [shift.region_id] : doctor.region_ids;
    const spans = listSpans(details);

    return absent
      .filter(({ doctor_id }) => doctor_id !== doctor.id && doctor_id !== colleague?.id)
      .filter(({ region_ids }) => regions.length === 0 || region_ids.some((id) => regions.includes(id)))
      .filter((other) => spans.some((one) => overlaps(one, other)))
      .map((other) => ({ name: other.name, days: timeOffWords(other), isPending: other.isPending }));
  };
}

function listSpans({ request, shift, colleagueShift }: RequestDetails): Span[] {
  if (!shift) return [getSpan(request)];

  return colleagueShift ? [shift, colleagueShift] : [shift];
}

function milesFromHome(doctor: Person, shift: ShiftDetails): number | null {
  const home = pointOf(doctor.home_latitude, doctor.home_longitude);
  const hospital = positionOf(shift);

  return home && hospital && Math.round(milesBetween(home, hospital));
}
