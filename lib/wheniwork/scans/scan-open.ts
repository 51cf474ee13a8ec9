import type { JobRun } from '@/lib/jobs/job-run';
import { after, DAY, MINUTE, type Span } from '@/lib/time/spans';
import { unless } from '../api/errors';
import type { Connection } from '../connection';
import { shifts } from '../mirror/entities/shifts';
import { times } from '../mirror/entities/timekeeping';
import { fetchList, readAnswer } from '../mirror/reading';
import { settleDoubtfulNotices } from './doubtful-notices';
import { listUnseenOpen, markMissing } from './missing-offers';
import { runScan, type ScanOutcome } from './run-scan';
import type { Scan } from './scan';
import { readWindow } from './shift-windows';

const AHEAD_DAYS = 90;
const WINDOW_DAYS = 45;

/** Shifts that moved far or were deleted cost a request each. Any beyond these wait for the next scan. */
const MOST_BY_ID = 3;

/** The open-shift scan: keeps the offers fresh, and finds out what became of those that left. It never deletes. */
export function scanOpen(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  return runScan(wiw, job, 'open', [
    { name: 'open shifts', run: refreshOffers },
    { name: 'recent times', run: refreshRecentTimes },
  ]);
}

async function refreshOffers(scan: Scan): Promise<void> {
  const span = { starts_at: scan.run.started_at, ends_at: after(scan.run.started_at, AHEAD_DAYS * DAY) };

  const shrunk = await readOpen(scan, span);
  const unseen = await listUnseenOpen(scan, span);
  const deleted = await readAround(scan, [...shrunk, ...unseen.map((shift) => shift.start_time)]);

  const strays = (await listUnseenOpen(scan, span)).map((shift) => shift.id);
  const missing = strays.filter((id) => deleted.has(id));

  for (const id of strays.filter((stray) => !deleted.has(stray)).slice(0, MOST_BY_ID)) {
    const answer = await scan.api.read(`${shifts.path}/${id}`).catch(unless('not_found'));

    if (answer) await scan.keep([readAnswer(shifts, answer)]);
    else missing.push(id);
  }

  await scan.write((tx) => markMissing(tx, missing, scan.run.started_at));
  await settleDoubtfulNotices(scan, 1);
}

/** Returns when the shifts start that have fewer places than before: each lost place is now a shift of its own. */
async function readOpen(scan: Scan, span: Span): Promise<Date[]> {
  const shrunk: Date[] = [];

  for (let next = { from: span.starts_at, days: WINDOW_DAYS }; next.from < span.ends_at; ) {
    const rest = { ...span, starts_at: next.from };
    const window = await readWindow(scan.api, rest, next.days, { include_onlyopen: true });
    const changes = await scan.keep([window.reading], { progress: 0.5 });

    const placesBefore = new Map(changes.map((change) => [change.record_id, Number(change.was?.instances)]));
    const lostPlaces = window.reading.rows.filter((row) => row.instances < (placesBefore.get(row.id) ?? 0));

    shrunk.push(...lostPlaces.map((row) => row.start_time));
    next = window.next;
  }

  return shrunk;
}

/** Reads all the shifts at these times, many to a request. Returns the ids that When I Work says it has deleted. */
async function readAround(scan: Scan, starts: Date[]): Promise<Set<number>> {
  const deleted: number[] = [];
  let left = starts.toSorted((a, b) => a.getTime() - b.getTime());

  while (left[0]) {
    const first = left[0];
    const last = left.findLast((at) => at < after(first, WINDOW_DAYS * DAY)) ?? first;

    const span = { starts_at: after(first, -MINUTE), ends_at: after(last, MINUTE) };
    const { reading, deletedIds, next } = await readWindow(scan.api, span, WINDOW_DAYS + 1, {
      deleted: true,
    });
    await scan.keep([reading]);

    deleted.push(...deletedIds);
    left = left.filter((at) => at >= next.from);
  }

  return new Set(deleted);
}

/** So that someone who clocked in over there can clock out here without waiting for the entity scan. */
async function refreshRecentTimes(scan: Scan): Promise<void> {
  const { started_at } = scan.run;
  const query = { start: after(started_at, -2 * DAY), end: after(started_at, DAY) };

  // The entity scan reports an account that may not read times.
  const reading = await fetchList(scan.api, times, query).catch(unless('forbidden', 'not_found', 'rejected'));
  if (reading) await scan.keep([reading]);
}
