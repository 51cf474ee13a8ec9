import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { getToday } from '@/lib/company/company';
import { type Expiring, listExpiring } from '@/lib/credentials/expiring';
import { listUncoveredShifts, type UncoveredShift } from '@/lib/credentials/uncovered';
import { listNamesakes, nameBranch } from '@/lib/directory/namesakes';
import type { Paged } from '@/lib/paging';
import { isMissing } from '@/lib/staffing/missing';
import { matchesSearch } from '@/lib/text/search';
import { chooseListPage, type DayListName, type OpenedList } from './day-lists';
import { type DayShift, isComing, isNear, isUnfilled, listDayShifts, matchesShift } from './day-shifts';
import { listOnTheClock, type OnTheClock } from './on-the-clock';

/** Who is where, and where nobody is. Each list has one page of its rows, the soonest first. */
export interface OfficeDay {
  /** Under way, and its doctor has not clocked in. */
  missing: Paged<DayShift>;
  /** Open, or still a draft. */
  unfilled: Paged<DayShift>;
  /** Booked, and not started yet. */
  coming: Paged<DayShift>;
  onTheClock: Paged<OnTheClock>;
  uncovered: Paged<UncoveredShift>;
  expiring: Paged<Expiring>;
}

/** `search` narrows every list to a doctor, a hospital or a phone number. */
export async function getOfficeDay(
  db: Db,
  now: Date,
  search = '',
  opened: OpenedList = {},
): Promise<OfficeDay> {
  const today = await getToday(db, now);
  const pagerFor = (name: DayListName) => (total: number) => chooseListPage(name, opened, total);

  const [missing, unfilled, coming, running, allUncovered, allExpiring, namesakes] = await Promise.all([
    listDayShifts(db, allOfThese([isMissing(now), matchesShift(search)]), pagerFor('missing')),
    listDayShifts(db, allOfThese([isUnfilled(now), matchesShift(search)]), pagerFor('unfilled')),
    listDayShifts(db, isComing(now, search), pagerFor('coming')),
    listOnTheClock(db, now),
    listUncoveredShifts(db, now),
    listExpiring(db, today),
    listNamesakes(db, 'hospitals'),
  ]);

  const phones = search
    ? await loadPhones(db, [...allUncovered.map(({ shift }) => shift), ...allExpiring])
    : undefined;

  function narrow<Row>(name: DayListName, all: Row[], listTexts: (row: Row) => unknown[]): Paged<Row> {
    const found = search ? all.filter((row) => matchesSearch(listTexts(row).join(' '), search)) : all;
    const page = chooseListPage(name, opened, found.length);

    return { rows: found.slice(page.offset, page.offset + page.size), page };
  }

  const onTheClock = narrow('onTheClock', running, (entry) => [
    entry.doctor,
    entry.phone,
    entry.hospital,
    entry.address,
  ]);
  const uncovered = narrow('uncovered', allUncovered, ({ shift }) => [
    shift.doctor,
    phones?.get(shift.doctor_id),
    shift.hospital,
    shift.town,
    shift.address,
  ]);
  const expiring = narrow('expiring', allExpiring, ({ doctor, doctor_id }) => [
    doctor,
    phones?.get(doctor_id),
  ]);

  function nameBranches<Row extends DayShift | OnTheClock>({ rows, page }: Paged<Row>): Paged<Row> {
    return { rows: rows.map((row) => nameBranch(namesakes, row)), page };
  }

  return {
    missing: nameBranches(missing),
    unfilled: nameBranches(unfilled),
    coming: nameBranches(coming),
    onTheClock: nameBranches(onTheClock),
    uncovered: {
      ...uncovered,
      rows: uncovered.rows.map((row) => ({ ...row, shift: nameBranch(namesakes, row.shift) })),
    },
    expiring,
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

async function loadPhones(db: Db, rows: { doctor_id: number | null }[]): Promise<Map<number | null, string>> {
  const doctors = await db
    .selectFrom('people')
    .select(['id', 'phone'])
    .where('id', '=', anyOf(rows.flatMap(({ doctor_id }) => doctor_id ?? [])))
    .execute();

  return new Map(doctors.map(({ id, phone }) => [id, phone]));
}
