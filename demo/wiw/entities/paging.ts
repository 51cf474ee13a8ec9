import type { Call } from '../endpoints/route';
import type { Json } from '../http/answer';

export interface Paging {
  firstPage: number;
  defaultLimit: number;
  maxLimit?: number;
  total?: 'rows' | 'pages';
}

interface Page<T> {
  rows: T[];
  summary?: Json;
}

const UNDOCUMENTED: Paging = { firstPage: 0, defaultLimit: Number.MAX_SAFE_INTEGER };

export function paginate<T>(call: Call, records: T[], paging: Paging | undefined): Page<T> {
  if (paging) return cutPage(call, records, paging);

  return { rows: call.world.quirks.pagesEveryList ? cutPage(call, records, UNDOCUMENTED).rows : records };
}

/** A page before the first is the first, so a client that counts from the wrong number sees it twice. */
function cutPage<T>({ query }: Call, records: T[], paging: Paging): Page<T> {
  const limit = Math.min(query.number('limit') || paging.defaultLimit, paging.maxLimit ?? Infinity);
  const page = Math.max(query.number('page') ?? 0, paging.firstPage);
  const offset = (page - paging.firstPage) * limit;

  return {
    rows: records.slice(offset, offset + limit),
    summary: {
      page,
      more: offset + limit < records.length,
      total: paging.total === 'pages' ? Math.ceil(records.length / limit) : records.length,
    },
  };
}
