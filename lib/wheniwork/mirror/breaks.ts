// Worked breaks are in another version of the API, and their times do not show them. They are read along with the
// times and stored on them, so that an approval and the breaks that it covers arrive together.
import { sql } from 'kysely';
import { z } from 'zod';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { groupBy, isSameValue } from '@/lib/records';
import { before, DAY } from '@/lib/time/spans';
import { type Break, sortBreaks } from '@/lib/time-clock/entries/breaks';
import type { WiwApi } from '../api/client';
import { isFailure, unless, WiwError } from '../api/errors';
import { code, dateOrNull, decimal, id } from '../api/fields';
import { times, type WiwTime } from './entities/timekeeping';
import type { ReadApart } from './entity';
import type { Reading } from './reading';

export const BREAKS_PATH = '/v3/shift-breaks';
export const BREAK_TYPE = { paid: 1, unpaid: 2 };

/** How a scan's report names them, when the account will not show them. */
export const BREAKS_LABEL = 'worked breaks';

/**
 * Adding a break may not touch its time, so those of this age are always asked for. Older ones are if they change,
 * or are read by themselves.
 */
const RECENT = 120 * DAY;
const TIMES_AT_ONCE = 200;
const LIMIT = 1000;

const ofTime = z.object({ timeId: id });
const workedBreak = z.object({ id, type: code, length: decimal, start: dateOrNull, end: dateOrNull });
const workedBreaks = z.array(workedBreak);

/** Adds their breaks to a reading of times, or else the reason why the account would not show them. */
export async function withBreaks(
  db: Db,
  api: WiwApi,
  reading: Reading,
): Promise<Reading & { refusal?: string }> {
  if (!isOfTimes(reading) || reading.rows.length === 0 || (await isRefused(db))) return reading;

  const mirrored = await db
    .selectFrom('wiw_times')
    .select(['id', 'updated_at', 'worked_breaks', 'breaks_known_at'])
    .where('id', '=', anyOf(reading.rows.map((row) => row.id)))
    .where('breaks_known_at', 'is not', null)
    .execute();
  const known = new Map(mirrored.map((row) => [row.id, row]));

  const wanted = reading.rows.filter(
    (row) =>
      reading.rows.length === 1 ||
      row.start_time > before(reading.asOf, RECENT) ||
      !known.has(row.id) ||
      !isSameValue(row.updated_at, known.get(row.id)?.updated_at),
  );

  try {
    const found = await fetchBreaks(
      api,
      wanted.map((row) => row.id),
    );

    // A list can be wrongly empty, so it is asked for once more where that would do harm.
    const empty = wanted.filter(({ id }) => found.get(id)?.length === 0);
    const emptied = empty.filter(({ id }) => known.get(id)?.worked_breaks.length);
    const aboutToFreeze = await listInClosedPeriods(
      db,
      empty.filter(({ id }) => !known.has(id)),
    );

    const confirmed = await fetchBreaks(
      api,
      [...emptied, ...aboutToFreeze].map(({ id }) => id),
    );

    const apart = [...found, ...confirmed].map(([timeId, worked_breaks]): [number, ReadApart] => [
      timeId,
      { worked_breaks, breaks_known_at: known.get(timeId)?.breaks_known_at ?? reading.asOf },
    ]);

    return { ...reading, apart: new Map(apart) };
  } catch (error) {
    if (!isFailure(error, 'forbidden', 'not_found', 'rejected')) throw error;

    return { ...reading, refusal: error.message };
  }
}

/** For work that must not wait on that list, such as a clock-in. The next scan brings the breaks. */
export async function withBreaksIfPossible(db: Db, api: WiwApi, reading: Reading): Promise<Reading> {
  return (
    (await withBreaks(db, api, reading).catch(
      unless('throttled', 'server_error', 'no_answer', 'unreadable'),
    )) ?? reading
  );
}

async function listInClosedPeriods(db: Db, rows: WiwTime[]): Promise<WiwTime[]> {
  if (rows.length === 0) return [];

  const closed = await db
    .selectFrom('wiw_payrolls')
    .select(['start_date', 'end_date'])
    .where('is_closed', '=', true)
    .execute();

  return rows.filter(({ start_time }) => {
    const at = start_time.getTime();

    return closed.some(({ start_date, end_date }) => start_date.getTime() <= at && at <= end_date.getTime());
  });
}

/** Each entity scan tries afresh. Until the next one, an account that has refused is not asked again. */
async function isRefused(db: Db): Promise<boolean> {
  const refusal = await db
    .selectFrom('scan_skips')
    .select('run_id')
    .where('table_name', '=', BREAKS_LABEL)
    .where('run_id', '=', sql<number>`(select max(id) from scan_runs where kind = 'entities')`)
    .executeTakeFirst();

  return refusal !== undefined;
}

/** By the time's id. A time that has a break which cannot be read is left out, and so keeps those that it had. */
export async function fetchBreaks(api: WiwApi, timeIds: number[]): Promise<Map<number, Break[]>> {
  const records: unknown[] = [];
  for (let start = 0; start < timeIds.length; start += TIMES_AT_ONCE)
    records.push(...(await fetchRecords(api, timeIds.slice(start, start + TIMES_AT_ONCE))));

  const byTime = groupBy(records, (record) => ofTime.safeParse(record).data?.timeId);

  return new Map(
    timeIds.flatMap((timeId) => {
      const { data } = workedBreaks.safeParse(byTime.get(timeId) ?? []);

      return data ? [[timeId, sortBreaks(data.map(toBreak))]] : [];
    }),
  );
}

/** The list's first page and its own cap on rows are not documented, so a suspiciously round answer is asked in halves. */
async function fetchRecords(api: WiwApi, timeIds: number[]): Promise<unknown[]> {
  const { data } = (await api.read(BREAKS_PATH, { timeId: timeIds.join(), limit: LIMIT })).body;
  if (!Array.isArray(data))
    throw new WiwError('unreadable', `When I Work's answer holds no ${BREAKS_LABEL}.`);

  const mayBeCut = data.length > 0 && data.length % 50 === 0 && timeIds.length > 1;
  if (!mayBeCut) return data;

  const half = Math.ceil(timeIds.length / 2);

  return [
    ...(await fetchRecords(api, timeIds.slice(0, half))),
    ...(await fetchRecords(api, timeIds.slice(half))),
  ];
}

function toBreak({ id: wiwId, type, length, start, end }: z.output<typeof workedBreak>): Break {
  return {
    start: start?.toISOString() ?? null,
    end: (start && end?.toISOString()) ?? null,
    minutes: start ? null : Math.max(0, Math.round(length)),
    isPaid: type === BREAK_TYPE.paid,
    wiwId,
  };
}

function isOfTimes(reading: Reading): reading is Reading<'wiw_times'> {
  return reading.entity === times;
}
