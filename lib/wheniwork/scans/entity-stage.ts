import { type RawBuilder, sql } from 'kysely';
import { z } from 'zod';
import { after, before, DAY } from '@/lib/time/spans';
import type { Query } from '../api/client';
import { isFailure, WiwError } from '../api/errors';
import { flag, wholeNumber } from '../api/fields';
import { BREAKS_LABEL, withBreaks } from '../mirror/breaks';
import { accounts } from '../mirror/entities/directory';
import type { Entity, Windows } from '../mirror/entity';
import { type Reading, readAnswer } from '../mirror/reading';
import { deleteMissing } from './deletions';
import type { Stage } from './run-scan';
import { type Scan, STEP_TIME } from './scan';

const MOST_PAGES = 1000;

const bookmark = z.object({ table: z.string(), start: z.coerce.date(), from: z.coerce.date() });

/**
 * Mirrors one entity, by its own paging and windows, and deletes what is gone. If the account may not read it, that is
 * reported and the scan goes on. `progress` is how far the scan will then be.
 */
export function stageOf(
  entity: Entity,
  { progress, deletes }: { progress?: number; deletes: boolean },
): Stage {
  return {
    name: entity.label,

    async run(scan) {
      try {
        const range = entity.windows
          ? await readWindows(scan, entity, entity.windows)
          : await readAll(scan, entity);
        if (range === 'more') return range;

        if (deletes && entity !== accounts) await deleteMissing(scan, entity, range);
      } catch (error) {
        if (!isFailure(error, 'forbidden', 'not_found', 'rejected')) throw error;
        await scan.skip({ table_name: entity.table, record_id: null, reason: error.message });
      }

      return progress && scan.keep([], { progress });
    },
  };
}

/** Returns the rows that should have been seen. */
async function readAll(scan: Scan, entity: Entity): Promise<RawBuilder<boolean>> {
  await readPages(scan, entity, {});

  return allOf(entity);
}

export function allOf(entity: Entity): RawBuilder<boolean> {
  // Not every list can be made to show deleted records, so one that is known to be deleted is not missed.
  return entity.hasDeletedFlag ? sql`not is_deleted` : sql`true`;
}

async function readWindows(
  scan: Scan,
  entity: Entity,
  windows: Windows,
): Promise<RawBuilder<boolean> | 'more'> {
  const deadline = Date.now() + STEP_TIME;
  const end = after(scan.run.started_at, windows.daysAhead * DAY);

  const saved = bookmark.safeParse(scan.run.bookmark).data;
  const start = saved?.table === entity.table ? saved.start : await startOf(scan, windows);

  for (let from = saved?.table === entity.table ? saved.from : start; from < end; ) {
    if (Date.now() > deadline) return 'more';

    const to = after(from, windows.days * DAY);
    await readPages(scan, entity, windows.query(from, to));

    from = to;
    await scan.keep([], { bookmark: JSON.stringify({ table: entity.table, start, from }) });
  }

  const column = sql.ref(windows.column);
  if (!windows.repeatsUntil) return sql`${column} between ${start} and ${end}`;

  const stillRepeats = sql`recurrence <> '' and coalesce(${sql.ref(windows.repeatsUntil)} > ${start}, true)`;

  return sql`(${column} <= ${end} and (${column} >= ${start} or (${stillRepeats})))`;
}

async function readPages(scan: Scan, entity: Entity, window: Query): Promise<void> {
  const { path, query, paging } = entity;

  for (let page = paging?.firstPage ?? 0; page < MOST_PAGES; page += 1) {
    const answer = await scan.api.read(path, {
      ...query,
      ...window,
      ...(paging && { page, limit: paging.limit }),
    });
    const reading = readAnswer(entity, answer);
    await keepWhole(scan, reading);

    const isEmpty = reading.rows.length + reading.unreadable.length === 0;
    if (!paging || isEmpty || !flag.safeParse(answer.body.more).data) return;

    // The documents disagree on the number of the first page. The answer says which one it was.
    page = Math.max(page, wholeNumber.safeParse(answer.body.page).data ?? page);
  }

  throw new WiwError(
    'rejected',
    `When I Work's list of ${entity.label} did not end after ${MOST_PAGES} pages.`,
  );
}

/** Times are kept with their breaks. If the account will not show those, that is reported and not asked again. */
async function keepWhole(scan: Scan, reading: Reading): Promise<void> {
  const { refusal, ...whole } = await withBreaks(scan.db, scan.api, reading);

  if (refusal) await scan.skip({ table_name: BREAKS_LABEL, record_id: null, reason: refusal });
  await scan.keep([whole]);
}

/** A year before the account's earliest known activity. */
async function startOf({ db, run, beginning }: Scan, { daysBack }: Windows): Promise<Date> {
  if (daysBack) return before(run.started_at, daysBack * DAY);

  const first = sql<Date>`least(
    (select min(start_time) from wiw_shifts), (select min(created_at) from wiw_users), ${run.started_at}
  )`;
  const { at } = await db.selectNoFrom(first.as('at')).executeTakeFirstOrThrow();

  return new Date(Math.max(before(at, 365 * DAY).getTime(), beginning.getTime()));
}
