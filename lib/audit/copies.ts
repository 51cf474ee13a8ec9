// A change reaches When I Work later, in transactions that carry its request's id. The rows that those write are its
// copies. A page is filled without them, and each comes with its act, however long it took to be delivered.
import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import type { AuditFilters } from './filters';
import { type AuditRow, ORIGIN } from './rows';

const MOST_COPIES_OF_AN_ACT = 20;

/**
 * A write of Locum's own to the mirror, or the id that a record got there. What a scan or a webhook found never is.
 * The index `audits_copies` has the same condition.
 */
const IS_COPY = sql<boolean>`(
  source in ('job', 'app')
  and (starts_with(table_name, 'wiw_') or new_values - 'wiw_id' is not distinct from '{}')
)`;

export interface CopyRow extends AuditRow {
  /** The first row of its act. */
  copy_of: number;
}

export interface Copies {
  rows: CopyRow[];
  /** The requests that have more. */
  cutShort: string[];
}

/** Whoever asks for one request, or for one kind of row, gets each as it is. */
export function foldsCopies({ request, type, event, field }: AuditFilters): boolean {
  return !(request || type || event || field);
}

/** Leaves out the copies whose act is also among these rows. One that has no act there stands by itself. */
export function withoutCopies(where: RawBuilder<boolean>): RawBuilder<boolean> {
  return sql`(${where} and (not ${IS_COPY} or ${firstRowOfAct(where)} is null))`;
}

/** The copies of the acts that begin on this page. */
export async function listCopies(db: Db, where: RawBuilder<boolean>, page: AuditRow[]): Promise<Copies> {
  const own = page.filter((row) => row.origin !== 'wiw' && row.request_id !== null);
  if (own.length === 0) return { rows: [], cutShort: [] };

  const { rows } = await sql<CopyRow>`
    select copy.*, act.id as copy_of
    from (
      select id, request_id, actor_name from audits
      where id = any(${own.map(({ id }) => id)}::bigint[])
        -- Few acts have copies, and finding the first row of a large one is slow.
        and case when exists (select from audits copy where request_id = audits.request_id and ${IS_COPY})
          then id = ${firstRowOfAct(where)}
        end
    ) act,
    lateral (
      select *, ${ORIGIN} as origin from audits
      where request_id = act.request_id and actor_name = act.actor_name and ${IS_COPY} and ${where}
      order by created_at, id
      limit ${MOST_COPIES_OF_AN_ACT + 1}
    ) copy
  `.execute(db);

  const acts = [...groupBy(rows, (row) => row.copy_of).values()];

  return {
    rows: acts.flatMap((copies) => copies.slice(0, MOST_COPIES_OF_AN_ACT)),
    cutShort: acts.flatMap((copies) => copies[MOST_COPIES_OF_AN_ACT]?.request_id ?? []),
  };
}

/**
 * For the row of `audits` in the query around it. The `case` hides its test from the planner. Until the statistics know
 * of a large act, it would expect one row to pass, and sort all of the act's rows rather than read the first by index.
 */
function firstRowOfAct(where: RawBuilder<boolean>): RawBuilder<number | null> {
  return sql`(
    select id from audits earlier
    where request_id = audits.request_id and ${where}
      and case when actor_name = audits.actor_name then not ${IS_COPY} end
    order by created_at, id
    limit 1
  )`;
}
