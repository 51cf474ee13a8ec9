import { type RawBuilder, sql } from 'kysely';
import { z } from 'zod';
import { after, before, DAY } from '@/lib/time/spans';
import type { Query } from '../api/client';
import { WiwError } from '../api/errors';
import { flag, wholeNumber } from '../api/fields';
import { splitIntoBatches } from '../mirror/batches';
import { BREAKS_LABEL, withBreaks } from '../mirror/breaks';
import type { Entity, Windows } from '../mirror/entity';
import { type Reading, readAnswer } from '../mirror/reading';
import { type Scan, STEP_TIME } from './scan';

const MOST_PAGES = 1000;

/** Clock-ins and takes wait while a batch of new times is stored. */
const BATCH = 1000;

const bookmark = z.object({ table: z.string(), start: z.coerce.date(), from: z.coerce.date() });

/**
 * Mirrors a list window by window, and returns the rows that it covered. It goes on from its bookmark, so a second
 * pass over one table in one run needs a `name` of its own.
 */
export async function readWindows(
  scan: Scan,
  entity: Entity,
  windows: Windows,
  name: string = entity.table,
): Promise<RawBuilder<boolean> | 'more'> {
  const deadline = Date.now() + STEP_TIME;
  const end = after(scan.run.started_at, windows.daysAhead * DAY);

  const saved = bookmark.safeParse(scan.run.bookmark).data;
  const start = saved?.table === name ? saved.start : await findStart(scan, windows);

  for (let from = saved?.table === name ? saved.from : start; from < end; ) {
    if (Date.now() > deadline) return 'more';

    const to = after(from, windows.days * DAY);
    await readPages(scan, entity, windows.query(from, to));

    from = to;
    await scan.keep([], { bookmark: JSON.stringify({ table: name, start, from }) });
  }

  const column = sql.ref(windows.column);
  if (!windows.repeatsUntil) return sql`${column} between ${start} and ${end}`;

  const stillRepeats = sql`recurrence <> '' and coalesce(${sql.ref(windows.repeatsUntil)} > ${start}, true)`;

  return sql`(${column} <= ${end} and (${column} >= ${start} or (${stillRepeats})))`;
}

/** Mirrors every page of one list. */
export async function readPages(scan: Scan, entity: Entity, window: Query): Promise<void> {
  const { path, query, paging } = entity;

  for (let page = paging?.firstPage ?? 0; page < MOST_PAGES; page += 1) {
    const answer = await scan.api.read(path, {
      ...query,
      ...window,
      ...(paging && { page, limit: paging.limit }),
    });
    const reading = readAnswer(entity, answer);
    for (const batch of splitIntoBatches(reading, BATCH)) await keepWhole(scan, batch);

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
async function findStart({ db, run, beginning }: Scan, { daysBack }: Windows): Promise<Date> {
  if (daysBack) return before(run.started_at, daysBack * DAY);

  const first = sql<Date>`least(
    (select min(start_time) from wiw_shifts), (select min(created_at) from wiw_users), ${run.started_at}
  )`;
  const { at } = await db.selectNoFrom(first.as('at')).executeTakeFirstOrThrow();

  return new Date(Math.max(before(at, 365 * DAY).getTime(), beginning.getTime()));
}
