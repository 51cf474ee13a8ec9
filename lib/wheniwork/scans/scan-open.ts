import type { JobRun } from '@/lib/jobs/job-run';
import { after, DAY, MINUTE, type Span } from '@/lib/time/spans';
import { unless } from '../api/errors';
import type { Connection } from '../connection';
import { withBreaksIfPossible } from '../mirror/breaks';
import type { WiwShift } from '../mirror/entities/shifts';
import { shifts } from '../mirror/entities/shifts';
import { times } from '../mirror/entities/timekeeping';
import { fetchList, readAnswer } from '../mirror/reading';
import { recheckRefusals } from '../takes/eligibility';
import { checkGivenUpTakes } from '../takes/given-up';
import { settleDoubtfulNotices } from './doubtful-notices';
import { listUnseenOpen, markMissing, withoutShrunk } from './missing-offers';
import { runScan, type ScanOutcome } from './run-scan';
import type { Scan } from './scan';
import { readWindow } from './shift-windows';

const AHEAD_DAYS = 90;
const WINDOW_DAYS = 45;

/** Shifts that moved far or were deleted cost a request each. Any beyond these go off offer until a full scan. */
const MOST_BY_ID = 3;

/** The open-shift scan: keeps the offers fresh, and finds out what became of those that left. It never deletes. */
export function scanOpen(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  return runScan(wiw, job, 'open', [
    { name: 'open shifts', run: (scan) => refreshOffers(scan).then(() => checkGivenUpTakes(wiw)) },
    { name: 'recent times', run: refreshRecentTimes },
    { name: 'refusals', run: recheckRefusals },
  ]);
}

async function refreshOffers(scan: Scan): Promise<void> {
  const span = { starts_at: scan.run.started_at, ends_at: after(scan.run.started_at, AHEAD_DAYS * DAY) };

  await readOpen(scan, span);

  const unseen = await listUnseenOpen(scan, span);
  const { deleted, unlisted } = await readAround(scan, unseen);

  const unseenIds = (await listUnseenOpen(scan, span)).map((shift) => shift.id);
  const askedById = unseenIds.filter((id) => !deleted.has(id)).slice(0, MOST_BY_ID);
  const missing = unseenIds.filter((id) => deleted.has(id) || (unlisted.has(id) && !askedById.includes(id)));

  for (const id of askedById) {
    const answer = await scan.api.read(`${shifts.path}/${id}`).catch(unless('not_found'));

    if (answer) await scan.keep([readAnswer(shifts, answer)]);
    else missing.push(id);
  }

  await scan.write((tx) => markMissing(tx, missing, scan.run.started_at));
  await settleDoubtfulNotices(scan, 1);
}

async function readOpen(scan: Scan, span: Span): Promise<void> {
  for (let next = { from: span.starts_at, days: WINDOW_DAYS }; next.from < span.ends_at; ) {
    const rest = { ...span, starts_at: next.from };
    const window = await readWindow(scan.api, rest, next.days, { include_onlyopen: true });
    const reading = readAnswer(shifts, window.answer);

    // A place that has gone is now a shift of its own. Left unseen, its offer is read again, together with that shift.
    const rows = await withoutShrunk(scan, reading.rows);

    await scan.keep([{ ...reading, rows }], { progress: 0.5 });
    next = window.next;
  }
}

interface Absences {
  /** The ids that When I Work says it has deleted. */
  deleted: Set<number>;
  /** The ids that were left out of a list which did show other shifts. */
  unlisted: Set<number>;
}

/** Reads all the shifts at the times of these, many to a request. */
async function readAround(scan: Scan, offers: Pick<WiwShift, 'id' | 'start_time'>[]): Promise<Absences> {
  const absences: Absences = { deleted: new Set(), unlisted: new Set() };
  let left = offers.toSorted((a, b) => a.start_time.getTime() - b.start_time.getTime());

  while (left[0]) {
    const first = left[0].start_time;
    const last =
      left.findLast((offer) => offer.start_time < after(first, WINDOW_DAYS * DAY))?.start_time ?? first;

    const span = { starts_at: after(first, -MINUTE), ends_at: after(last, MINUTE) };
    const { answer, deletedIds, next } = await readWindow(scan.api, span, WINDOW_DAYS + 1, {
      deleted: true,
    });

    const reading = readAnswer(shifts, answer);
    await scan.keep([reading]);

    const covered = reading.rows.length > 0 ? left.filter((offer) => offer.start_time < next.from) : [];
    for (const { id } of covered) absences.unlisted.add(id);
    for (const id of deletedIds) absences.deleted.add(id);

    left = left.filter((offer) => offer.start_time >= next.from);
  }

  return absences;
}

/** So that someone who clocked in with When I Work can clock out here without waiting for the entity scan. */
async function refreshRecentTimes(scan: Scan): Promise<void> {
  const { started_at } = scan.run;
  const query = { start: after(started_at, -2 * DAY), end: after(started_at, DAY) };

  // The entity scan reports an account that may not read times.
  const reading = await fetchList(scan.api, times, query).catch(unless('forbidden', 'not_found', 'rejected'));
  if (reading) await scan.keep([await withBreaksIfPossible(scan.db, scan.api, reading)]);
}
