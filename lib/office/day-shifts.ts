import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese, hasWords } from '@/db/conditions';
import type { Page, Paged } from '@/lib/paging';
import { type DeskShift, selectDeskShifts } from '@/lib/shifts/desk/list';
import { listShiftPushes } from '@/lib/shifts/synced';
import { describePhone, type Phone } from '@/lib/text/phone';
import { after, before, DAY, HOUR } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';

export const AHEAD_HOURS = 48;

/** A search looks further, for the shift that a doctor is calling about. */
const SEARCH_AHEAD = 14 * DAY;

export interface DayShift extends DeskShift {
  doctorPhone?: Phone;
  hospitalPhone?: Phone;
  /** A change to it has been refused by the system of record, so it cannot be taken. */
  isParked: boolean;
  /** Pending ones. */
  bids: number;
}

/** One page, the soonest first. `where` may read the shift's doctor, as `people`, and its hospital. */
export async function listDayShifts(
  db: Db,
  where: RawBuilder<boolean>,
  choose: (total: number) => Page,
): Promise<Paged<DayShift>> {
  const matching = await db
    .selectFrom('shifts')
    .leftJoin('people', 'people.id', 'shifts.doctor_id')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select('shifts.id')
    .where(where)
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .execute();

  const page = choose(matching.length);
  const ids = matching.slice(page.offset, page.offset + page.size).map(({ id }) => id);

  return { rows: ids.length > 0 ? await loadDayShifts(db, ids) : [], page };
}

export function matchesShift(search: string): RawBuilder<boolean> {
  return hasWords(
    sql`concat_ws(' ', people.name, people.phone, hospitals.name, hospitals.town, hospitals.address)`,
    search,
  );
}

/** Not over, and starting within `ahead`. */
export function isNear(now: Date, ahead = AHEAD_HOURS * HOUR): RawBuilder<boolean> {
  const until = after(now, ahead);

  // The days only let their index be used, and "is true" keeps a slower one out. A shift lasts a week at most.
  return allOfThese([
    sql`shifts.starts_on between ${dayAt(before(now, 8 * DAY), 'UTC')} and ${dayAt(after(until, DAY), 'UTC')}`,
    sql`(shifts.ends_at > ${now} and shifts.starts_at < ${until}) is true`,
  ]);
}

export function isUnfilled(now: Date): RawBuilder<boolean> {
  return allOfThese([isNear(now), sql`shifts.status in ('open', 'new')`]);
}

/** Booked, not started yet, and found by the search. */
export function isComing(now: Date, search: string): RawBuilder<boolean> {
  const isNamed = sql`shifts.doctor_id in (
    select id from people where ${hasWords(sql`concat_ws(' ', name, phone)`, search)}
  )`;

  return allOfThese([
    sql`shifts.status not in ('open', 'new', 'cancelled') and shifts.doctor_id is not null`,
    sql`shifts.starts_on >= ${dayAt(before(now, DAY), 'UTC')}`,
    sql`shifts.starts_at > ${now} and shifts.clocked_in_at is null`,
    isNear(now, search ? SEARCH_AHEAD : undefined),
    search && sql`(${isNamed} or (${isNear(now)} and ${matchesShift(search)}))`,
  ]);
}

async function loadDayShifts(db: Db, ids: number[]): Promise<DayShift[]> {
  const [shifts, pushes] = await Promise.all([
    selectDeskShifts(db)
      .select((eb) => [
        eb
          .selectFrom('people')
          .select('phone')
          .whereRef('people.id', '=', 'shifts.doctor_id')
          .as('doctorPhone'),
        eb
          .selectFrom('hospitals')
          .select('phone')
          .whereRef('hospitals.id', '=', 'shifts.hospital_id')
          .as('hospitalPhone'),
        eb
          .selectFrom('requests')
          .select(eb.fn.countAll<number>().as('count'))
          .whereRef('requests.shift_id', '=', 'shifts.id')
          .where('requests.kind', '=', 'bid')
          .where('requests.state', '=', 'pending')
          .as('bids'),
      ])
      .where('shifts.id', 'in', ids)
      .orderBy('starts_at')
      .orderBy('shifts.id')
      .execute(),
    listShiftPushes(db, ids),
  ]);

  return shifts.map((shift) => ({
    ...shift,
    doctorPhone: describePhone(shift.doctorPhone),
    hospitalPhone: describePhone(shift.hospitalPhone),
    isParked: pushes.some(({ id, message }) => id === shift.id && message.state === 'parked'),
    bids: shift.bids ?? 0,
  }));
}
