import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import type { Status } from '@/lib/shifts/status-words';
import { STATUS_WORDS } from '@/lib/shifts/status-words';
import { stampWords } from '@/lib/time/words';
import { capitalised } from '@/lib/words';
import type { RecordKind } from './kinds';
import { NOTICE_LABELS, NOTICE_VALUE_WORDS } from './labels/notices';
import { PAY_LABELS, VALUE_WORDS } from './labels/pay';
import { REQUEST_LABELS, REQUEST_VALUE_WORDS } from './labels/requests';
import { STAFFING_LABELS, STAFFING_VALUE_WORDS } from './labels/staffing';
import type { Values } from './rows';

/** One field, formatted for display. A side is missing where the record did not exist. */
export interface FieldChange {
  field: string;
  label: string;
  was?: string;
  now?: string;
}

export interface Wording {
  value(kind: RecordKind, field: string, value: unknown, zone: string): string;
  /** The fields that a person would care about. For a whole record, those that have a value. */
  changes(kind: RecordKind, was: Values | null, now: Values | null, zone: string): FieldChange[];
}

/** The fields that people look for, in the order in which they are shown. Any other is named after its column. */
export const FIELD_LABELS: Record<string, string> = {
  name: 'Name',
  status: 'Status',
  doctor_id: 'Doctor',
  user_id: 'User',
  hospital_id: 'Hospital',
  starts_at: 'Start',
  ends_at: 'End',
  start_time: 'Start time',
  end_time: 'End time',
  region_id: 'Region',
  position_id: 'Position',
  places: 'Openings',
  break_minutes: 'Break (minutes)',
  notes: 'Notes',
  is_published: 'Published',
  approved_at: 'Approved',
  cancelled_at: 'Cancelled',
  requested_by: 'Requested by',
  cover_asked_at: 'Cover asked for',
  manual_status: 'Status set by hand',
  clocked_in_at: 'Clocked in',
  clocked_out_at: 'Clocked out',
  breaks_taken: 'Breaks taken',
  adjustment: 'Adjustment',
  email: 'E-mail',
  new_email: 'E-mail to be confirmed',
  phone: 'Phone',
  excluded_hospital_ids: 'Kept away from',
  signed_out_at: 'Signed out everywhere',
  refused_to: 'Refused to',
  is_active: 'Active',
  is_admin: 'Admin',
  stage: 'Stage',
  mode: 'Mode',
  wiw_id: 'When I Work id',
};

/** A request's sentence says these. */
const SAID_OF_REQUESTS = /^(closed|accepted|adopted)_at$/;

/** Internal columns, and ids that have no name. They show among a row's raw values. */
const HIDDEN_FIELDS =
  /^(id|uid|key|account_id|(taken_|named_|colleague_)?shift_id|request_id|closed_because|entry_id|time_id|block_id|series_id|former_doctor_id|actor_(id|name)|starts_on|shift_version|is_region_chosen|(created|changed|sent|assigned)_at|breaks|rules|shiftchain_key|color)$/;

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d.*(Z|\+00:00)$/;
const CODES = /^(verb|state|refusal|verdict|source|direction|outcome)$/;
const LABELS = { ...STAFFING_LABELS, ...REQUEST_LABELS, ...PAY_LABELS, ...NOTICE_LABELS, ...FIELD_LABELS };
const WORDS: typeof VALUE_WORDS = { ...VALUE_WORDS, ...NOTICE_VALUE_WORDS };
const ORDER = Object.keys(FIELD_LABELS);

/** Loads the names that these records refer to, and returns what puts their fields into words. */
export async function loadWording(
  db: Db,
  records: { kind: RecordKind; values?: Values | null }[],
): Promise<Wording> {
  const names = await loadNames(db, records);
  const thisYear = new Date().getFullYear();

  function value(kind: RecordKind, field: string, raw: unknown, zone: string): string {
    const reference = kind.references[field];

    if (raw === null || raw === undefined || (reference && raw === 0)) return '';
    if (Array.isArray(raw)) return raw.map((item) => value(kind, field, item, zone)).join(', ');
    if (reference) return names.get(`${reference.join(' ')} ${raw}`) ?? `Number ${raw}`;
    if (typeof raw === 'boolean') return raw ? 'Yes' : 'No';
    if (Object.hasOwn(WORDS, field)) return WORDS[field]?.(raw as never, zone) ?? '';
    if (typeof raw !== 'string') return JSON.stringify(raw);

    const ownWords = STAFFING_VALUE_WORDS[`${kind.table}.${field}`];
    if (ownWords) return ownWords(raw) ?? raw;
    if (Object.hasOwn(REQUEST_VALUE_WORDS, field)) return REQUEST_VALUE_WORDS[field]?.(raw) ?? '';
    if (kind.table === 'shifts' && field.endsWith('status')) return STATUS_WORDS[raw as Status] ?? raw;
    if (CODES.test(field)) return getLabel(raw).replace(/^Wiw\b/, 'When I Work');

    return INSTANT.test(raw) && !/notes?$|^answer$/.test(field)
      ? stampWords(new Date(raw), zone, thisYear)
      : raw;
  }

  function changes(kind: RecordKind, was: Values | null, now: Values | null, zone: string): FieldChange[] {
    return Object.keys(now ?? was ?? {})
      .filter((field) => !HIDDEN_FIELDS.test(field))
      .filter((field) => kind.table !== 'requests' || !SAID_OF_REQUESTS.test(field))
      .sort((a, b) => getSortIndex(a) - getSortIndex(b))
      .map((field) => ({
        field,
        label: getLabel(field),
        was: was ? value(kind, field, was[field], zone) : undefined,
        now: now ? value(kind, field, now[field], zone) : undefined,
      }))
      .filter((change) => (was && now) || change.was || change.now);
  }

  return { value, changes };
}

function getLabel(field: string): string {
  const words = field
    .replace(/^is_|_(at|id)$/g, '')
    .replace(/_ids$/, 's')
    .replaceAll('_', ' ');

  return LABELS[field] ?? capitalised(words);
}

function getSortIndex(field: string): number {
  return ORDER.includes(field) ? ORDER.indexOf(field) : ORDER.length;
}

/** By "table key id". */
async function loadNames(
  db: Db,
  records: { kind: RecordKind; values?: Values | null }[],
): Promise<Map<string, string>> {
  const wanted = records.flatMap(({ kind, values }) =>
    Object.entries(kind.references).flatMap(([field, [table, key]]) =>
      [values?.[field]].flat().flatMap((id) => (typeof id === 'number' ? { table, key, id } : [])),
    ),
  );

  const lists = [...groupBy(wanted, ({ table, key }) => `${table} ${key}`)].map(async ([prefix, group]) => {
    const { table = 'people', key = 'id' } = group[0] ?? {};
    const rows = await db
      .selectFrom(table)
      .select(['id', 'wiw_id', 'name'])
      .where(key, '=', anyOf(group.map(({ id }) => id)))
      .execute();

    return rows.map((row) => [`${prefix} ${row[key]}`, row.name] as const);
  });

  return new Map((await Promise.all(lists)).flat());
}

/** @deprecated Use `loadWording`. */
export const wordingFor = loadWording;
