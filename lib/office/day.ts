import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { allOfThese, hasWords } from '@/db/conditions';
import { getToday } from '@/lib/company/company';
import { type Expiring, listExpiring } from '@/lib/credentials/expiring';
import { listUncoveredShifts, type UncoveredShift } from '@/lib/credentials/uncovered';
import { type DeskShift, listDeskShifts, withBadges } from '@/lib/shifts/desk/list';
import { listMissing } from '@/lib/staffing/missing';
import { describePhone, type Phone } from '@/lib/text/phone';
import { matchesSearch } from '@/lib/text/search';
import { after, before, DAY, HOUR } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import { listOnTheClock, type OnTheClock } from './on-the-clock';

export const AHEAD_HOURS = 48;
/** A search looks further, for the shift that a doctor is calling about. */
const SEARCH_AHEAD = 14 * DAY;

const MOST_SHIFTS = 5000;

export interface DayShift extends DeskShift {
  doctorPhone?: Phone;
  hospitalPhone?: Phone;
  /** A change to it has been refused by the system of record, so it cannot be taken. */
  isParked: boolean;
  /** Pending ones. */
  bids: number;
}

/** Who is where, and where nobody is. Each list has the soonest first. */
export interface OfficeDay {
  /** Under way, and its doctor has not clocked in. */
  missing: DayShift[];
  /** Open, or still a draft. */
  unfilled: DayShift[];
  /** Booked, and not started yet. */
  coming: DayShift[];
  onTheClock: OnTheClock[];
  uncovered: UncoveredShift[];
  expiring: Expiring[];
}

/** `search` narrows every list to a doctor, a hospital or a phone number. */
export async function getOfficeDay(db: Db, now: Date, search = ''): Promise<OfficeDay> {
  const today = await getToday(db, now);

  const [missing, near, later, onTheClock, uncovered, expiring] = await Promise.all([
    listMissing(db, now),
    listDeskShifts(db, allOfThese([isNear(now), sql`shifts.status <> 'cancelled'`]), MOST_SHIFTS),
    search ? listLater(db, now, search) : [],
    listOnTheClock(db, now),
    listUncoveredShifts(db, now),
    listExpiring(db, today),
  ]);

  const unfilled = near.filter(isUnfilled);
  const coming = [...near, ...later].filter(
    (shift) => !isUnfilled(shift) && shift.doctor_id && shift.starts_at > now && !shift.clocked_in_at,
  );

  const phones = await loadPhones(db, [
    ...missing,
    ...near,
    ...later,
    ...uncovered.map(({ shift }) => shift),
    ...expiring,
  ]);
  const hospitalPhones = await loadHospitalPhones(db, missing);
  const bids = await countBids(db, unfilled);
  const parked = (await withBadges(db, unfilled, now)).filter(({ push }) => push === 'parked');

  const isFound = (...texts: (string | null | undefined)[]): boolean =>
    matchesSearch(texts.join(' '), search);

  const isShiftFound = ({ doctor, doctor_id, hospital, town, address }: DeskShift): boolean =>
    isFound(doctor, phones.get(doctor_id), hospital, town, address);

  const finish = (shifts: DeskShift[]): DayShift[] =>
    shifts
      .filter(isShiftFound)
      .toSorted((a, b) => a.starts_at.getTime() - b.starts_at.getTime())
      .map((shift) => ({
        ...shift,
        doctorPhone: describePhone(phones.get(shift.doctor_id) ?? null),
        hospitalPhone: describePhone(hospitalPhones.get(shift.hospital_id) ?? null),
        isParked: parked.some(({ id }) => id === shift.id),
        bids: bids.get(shift.id) ?? 0,
      }));

  return {
    missing: finish(missing),
    unfilled: finish(unfilled),
    coming: finish(coming),
    onTheClock: onTheClock.filter(({ doctor, phone, hospital, address }) =>
      isFound(doctor, phone, hospital, address),
    ),
    uncovered: uncovered.filter(({ shift }) => isShiftFound(shift)),
    expiring: expiring.filter(({ doctor, doctor_id }) => isFound(doctor, phones.get(doctor_id))),
  };
}

/** Changes whenever the day's shifts or running clocks do. It is cheap enough to ask every few seconds. */
export async function readDayVersion(db: Db, now: Date): Promise<string> {
  const { rows } = await sql<{ version: string }>`
    select md5(concat(
      (
        select string_agg(
          concat_ws(' ', id, status, doctor_id, places, revision, starts_at <= ${now}, clocked_in_at, cover_asked_at),
          ',' order by id
        )
        from shifts where ${isNear(now)}
      ),
      (select string_agg(id::text, ',' order by id) from time_entries where ends_at is null and deleted_at is null)
    )) as version
  `.execute(db);

  return rows[0]?.version ?? '';
}

function isUnfilled({ status }: DeskShift): boolean {
  return status === 'open' || status === 'new';
}

function isNear(now: Date): RawBuilder<boolean> {
  const until = after(now, AHEAD_HOURS * HOUR);

  // The days only let the index be used. A shift lasts a week at most.
  return allOfThese([
    sql`shifts.starts_on between ${dayAt(before(now, 8 * DAY), 'UTC')} and ${dayAt(after(until, DAY), 'UTC')}`,
    sql`shifts.ends_at > ${now} and shifts.starts_at < ${until}`,
  ]);
}

function listLater(db: Db, now: Date, search: string): Promise<DeskShift[]> {
  const doctors = db
    .selectFrom('people')
    .select('id')
    .where(hasWords(sql`concat_ws(' ', name, phone)`, search));

  const where = allOfThese([
    sql`shifts.doctor_id in (${doctors}) and shifts.status <> 'cancelled' and shifts.ends_at > ${now}`,
    sql`shifts.starts_at >= ${after(now, AHEAD_HOURS * HOUR)} and shifts.starts_at < ${after(now, SEARCH_AHEAD)}`,
  ]);

  return listDeskShifts(db, where, MOST_SHIFTS);
}

async function loadPhones(db: Db, rows: Pick<DeskShift, 'doctor_id'>[]): Promise<Map<number | null, string>> {
  const doctors = await db
    .selectFrom('people')
    .select(['id', 'phone'])
    .where('id', '=', anyOf(rows.flatMap(({ doctor_id }) => doctor_id ?? [])))
    .execute();

  return new Map(doctors.map(({ id, phone }) => [id, phone]));
}

async function loadHospitalPhones(db: Db, shifts: DeskShift[]): Promise<Map<number | null, string>> {
  const hospitals = await db
    .selectFrom('hospitals')
    .select(['id', 'phone'])
    .where('id', '=', anyOf(shifts.flatMap(({ hospital_id }) => hospital_id ?? [])))
    .execute();

  return new Map(hospitals.map(({ id, phone }) => [id, phone]));
}

async function countBids(db: Db, shifts: DeskShift[]): Promise<Map<number | null, number>> {
  const rows = await db
    .selectFrom('requests')
    .select((eb) => ['shift_id', eb.fn.countAll<number>().as('count')])
    .where('shift_id', '=', anyOf(shifts.map(({ id }) => id)))
    .where('kind', '=', 'bid')
    .where('state', '=', 'pending')
    .groupBy('shift_id')
    .execute();

  return new Map(rows.map(({ shift_id, count }) => [shift_id, count]));
}
