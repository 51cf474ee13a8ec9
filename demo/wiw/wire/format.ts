import type { Json } from '../http/answer';
import type { ApiRequest } from '../http/request';
import type { User } from '../records';
import type { World } from '../world';
import { type DateStyle, formatDate, formatNoDate } from './dates';

export const INSTANT_FIELDS: ReadonlySet<string> = new Set([
  'acknowledged_at',
  'closed_at',
  'completed_at',
  'created_at',
  'deleted_at',
  'end_date',
  'end_time',
  'notified_at',
  'published_date',
  'recurrence_end',
  'rounded_end_time',
  'rounded_start_time',
  'start_date',
  'start_time',
  'updated_at',
]);

/** How one answer writes its values. */
export interface Wire {
  accountId: number;
  zone: string;
  date(instant: number): string;
  dateOrNone(instant: number | null, recordId: number): string | null;
  flag(value: boolean): boolean | number;
  /** A copy of the record with `extras` added, and the instants and flags of both in wire form. */
  record(record: { id: number }, extras?: Json, style?: DateStyle): Json;
}

export function createWire({ account, quirks }: World, caller: User, request: ApiRequest): Wire {
  const zone = quirks.zone === 'caller' ? caller.timezone_name : account.account.timezone_name;
  const wantsIso = quirks.honoursIsoHeader && request.headers['w-date-format'] === 'iso';
  const usualStyle = wantsIso ? 'iso' : 'rfc2822';

  function record(stored: { id: number }, extras: Json = {}, style: DateStyle = usualStyle): Json {
    const json: Json = { ...stored, account_id: account.account.id, ...extras };

    for (const field in json) {
      const value = json[field];

      if (typeof value === 'boolean' && quirks.numericFlags) json[field] = Number(value);
      if (!INSTANT_FIELDS.has(field)) continue;

      if (typeof value === 'number') json[field] = formatDate(value, zone, style);
      if (value === null) json[field] = formatNoDate(quirks.noDate, stored.id);
    }

    return json;
  }

  const date = (instant: number) => formatDate(instant, zone, usualStyle);

  return {
    accountId: account.account.id,
    zone,
    record,
    date,
    dateOrNone: (instant, id) => (instant === null ? formatNoDate(quirks.noDate, id) : date(instant)),
    flag: (value) => (quirks.numericFlags ? Number(value) : value),
  };
}
