import type { RawBuilder } from 'kysely';
import { expressionBuilder } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import type { DB } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { parseId } from '@/lib/requests/ids';
import type { Day } from '@/lib/time/days';
import { addDays, parseDay } from '@/lib/time/days';
import { startOfDay } from '@/lib/time/zones';
import type { RecordKind } from './kinds';
import type { AuditOrigin } from './origins';
import { ORIGIN_NAMES } from './origins';
import { isAmong, ORIGIN } from './rows';
import { searchTrail } from './search';
import { listTimelineRecords } from './timeline';

export const EVENTS = ['created', 'updated', 'deleted'] as const;

const LONGEST = 100;

/** As they are in the URL. */
export interface AuditFilters {
  type?: string;
  actor?: number;
  origin?: AuditOrigin;
  event?: (typeof EVENTS)[number];
  field?: string;
  from?: Day;
  to?: Day;
  /** A doctor, a hospital or an id in When I Work. */
  q?: string;
  request?: string;
  /** One record's timeline: `shifts-12`. */
  of?: string;
}

/** A value that makes no sense is left out. */
export function readAuditFilters(query: URLSearchParams): AuditFilters {
  const text = (name: string): string | undefined =>
    query.get(name)?.replaceAll('\0', '').trim().slice(0, LONGEST) || undefined;

  return {
    type: text('type'),
    actor: parseId(query.get('actor')),
    origin: ORIGIN_NAMES.find((name) => name === text('origin')),
    event: EVENTS.find((name) => name === text('event')),
    field: text('field'),
    from: parseDay(query.get('from')),
    to: parseDay(query.get('to')),
    q: text('q'),
    request: text('request'),
    of: text('of'),
  };
}

/** For all the filters but the field, which decides what the rows are read from. */
export async function buildAuditCondition(
  db: Db,
  kinds: RecordKind[],
  filters: AuditFilters,
): Promise<RawBuilder<boolean>> {
  const { type, actor, origin, event, from, to, q, request, of } = filters;
  const { time_zone } = await getCompany(db);

  const eb = expressionBuilder<DB, 'audits'>();

  return allOfThese([
    type && eb('table_name', '=', type),
    actor && eb('actor_id', '=', actor),
    origin && eb(ORIGIN, '=', origin),
    event && eb('event', '=', event),
    from && eb('created_at', '>=', startOfDay(from, time_zone)),
    to && eb('created_at', '<', startOfDay(addDays(to, 1), time_zone)),
    request && eb('request_id', '=', request),
    q && (await searchTrail(db, kinds, q)),
    of && isAmong(await listTimelineRecords(db, kinds, of)),
  ]);
}

/** @deprecated Use `readAuditFilters`. */
export const auditFiltersOf = readAuditFilters;

/** @deprecated Use `buildAuditCondition`. */
export const auditConditionOf = buildAuditCondition;
