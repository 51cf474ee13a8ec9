import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { Span } from '@/lib/time/spans';
import { after, before, DAY } from '@/lib/time/spans';
import type { WiwApi } from '../api/client';
import { unless } from '../api/errors';
import type { Connection } from '../connection';
import { shifts } from '../mirror/entities/shifts';
import { times } from '../mirror/entities/timekeeping';
import type { Reading } from '../mirror/reading';
import { fetchList, fetchOne, readAnswer } from '../mirror/reading';
import { rangeToScan } from '../scans/shift-range';
import { readWindow, WIDEST_DAYS } from '../scans/shift-windows';
import { countIfAsScanned } from './as-scanned';
import type { Difference } from './compare';
import { findDifferences, listUnseen } from './compare';
import type { Side } from './sides';
import { SHIFT_SIDE, TIME_SIDE } from './sides';

/** More than this are counted, and listed by a later run once these have been repaired. */
const MOST_LISTED = 1000;
const MOST_BY_ID = 50;
const TIME_WINDOW = 60 * DAY;
const RECORDS_ONLY = { include_objects: false };

type Readings = AsyncIterable<Reading<Side['entity']['table']>>;

interface Outcome {
  compared: number;
  differences: Difference[];
}

interface Options {
  onProgress?(compared: number): void;
  reusesScans?: boolean;
}

/** Reads When I Work afresh and compares it with Locum's shifts and time entries. It changes neither. Returns the run's id. */
export function runParity(wiw: Connection, onProgress?: (compared: number) => void): Promise<number> {
  return compareAll(wiw, { onProgress });
}

/** The same, except that what a scan has just read in full is read again only if Locum's records differ from it. */
export function runParityOnSchedule(wiw: Connection): Promise<number> {
  return compareAll(wiw, { reusesScans: true });
}

async function compareAll({ db, client, settings }: Connection, options: Options): Promise<number> {
  const api = client('background');
  const now = new Date();
  const span = await rangeToScan(db, settings.scanFrom, now, settings.scanHorizonMs);

  async function compare(
    side: Side,
    readings: Readings,
    since: Date,
    onProgress?: Options['onProgress'],
  ): Promise<Outcome> {
    const agreeing = options.reusesScans ? await countIfAsScanned(db, side, since) : undefined;

    return agreeing === undefined
      ? compareSide({ db, api }, side, readings, since, onProgress)
      : { compared: agreeing, differences: [] };
  }

  const ofShifts = await compare(SHIFT_SIDE, readShifts(api, span), span.starts_at, options.onProgress);

  // An account whose plan has no time clock has no times to compare.
  const timeSpan = { starts_at: await findTimesStart(db, span.starts_at), ends_at: after(now, 30 * DAY) };
  const ofTimes = await compare(TIME_SIDE, readTimes(api, timeSpan), timeSpan.starts_at).catch(
    unless('forbidden', 'not_found', 'rejected'),
  );

  const differences = [...ofShifts.differences, ...(ofTimes?.differences ?? [])];

  return transact(db, HOUSEKEEPING, async (tx) => {
    const totals = {
      compared: ofShifts.compared + (ofTimes?.compared ?? 0),
      differences: differences.length,
    };
    const { id } = await tx
      .insertInto('parity_runs')
      .values(totals)
      .returning('id')
      .executeTakeFirstOrThrow();

    await tx.deleteFrom('parity_differences').execute();

    const listed = differences.slice(0, MOST_LISTED).map(({ ours, theirs, ...about }) => ({
      ...about,
      run_id: id,
      ours: ours && JSON.stringify(ours),
      theirs: theirs && JSON.stringify(theirs),
    }));
    if (listed.length > 0) await tx.insertInto('parity_differences').values(listed).execute();

    return id;
  });
}

async function compareSide(
  { db, api }: { db: Db; api: WiwApi },
  side: Side,
  readings: Readings,
  since: Date,
  onProgress?: (compared: number) => void,
): Promise<Outcome> {
  const seen = new Set<number>();
  const differences: Difference[] = [];

  for await (const reading of readings) {
    // A record that lies across the edge of a window comes twice.
    const rows = reading.rows.filter(({ id }) => !seen.has(id));
    for (const { id } of [...rows, ...reading.unreadable]) seen.add(id ?? 0);

    differences.push(...(await findDifferences(db, side, { ...reading, rows })));
    onProgress?.(seen.size);
  }

  for (const [place, missing] of (await listUnseen(db, side, [...seen], since)).entries()) {
    const again =
      missing.wiw_id && place < MOST_BY_ID && (await fetchOne(api, side.entity, missing.wiw_id, new Date()));

    differences.push(
      ...(again && again.gone.length === 0 ? await findDifferences(db, side, again) : [missing]),
    );
  }

  return { compared: seen.size, differences };
}

async function* readShifts(api: WiwApi, span: Span): Readings {
  for (let next = { from: span.starts_at, days: WIDEST_DAYS }; next.from < span.ends_at; ) {
    const window = await readWindow(api, { ...span, starts_at: next.from }, next.days, RECORDS_ONLY);

    yield readAnswer(shifts, window.answer);
    next = window.next;
  }
}

async function* readTimes(api: WiwApi, span: Span): Readings {
  for (let start = span.starts_at; start < span.ends_at; start = after(start, TIME_WINDOW)) {
    yield await fetchList(api, times, { ...RECORDS_ONLY, start, end: after(start, TIME_WINDOW) });
  }
}

/** A little before the first shift or entry that Locum knows of. */
async function findTimesStart(db: Db, earliest: Date): Promise<Date> {
  const first = sql<Date>`least((select min(start_time) from wiw_shifts), (select min(starts_at) from time_entries), now())`;
  const { at } = await db.selectNoFrom(first.as('at')).executeTakeFirstOrThrow();

  return new Date(Math.max(before(at, TIME_WINDOW).getTime(), earliest.getTime()));
}
