import type { Db } from '@/db/client';
import type { AuditRow } from './rows';

/** The records that have a timeline, by their table. */
export const SUBJECTS = {
  shifts: '/admin/shifts',
  people: '/admin/people',
  hospitals: '/admin/hospitals',
  time_entries: '/admin/timesheets',
};

export type SubjectTable = keyof typeof SUBJECTS;
export type NamedTable = 'people' | 'hospitals' | 'regions' | 'positions';
export type Key = 'id' | 'wiw_id';

/** How the audit trail's rows about one table are described. */
export interface RecordKind {
  table: string;
  /** "shift", as it reads in a sentence. */
  noun: string;
  /** Whose timeline it belongs on: the record whose `key` is in `column`, or else is this one's own id. */
  about?: { table: SubjectTable; key: Key; column?: string };
  /** For a record that has no timeline: the column that names it, and the page that shows it. */
  named?: { column: string; href: string };
  /** The fields that hold ids, and of what. */
  references: Record<string, [NamedTable, Key]>;
  /** It repeats what another row of the same action says, so it is collapsed beside that one. */
  isEcho?: boolean;
}

/** What an outside system adds to the audit trail's descriptions. */
export interface OutsideHistory {
  kinds: RecordKind[];
  /** For changes that a scan found after the fact: when each was last seen not to have happened. Null if never. */
  unseenSince(db: Db, rows: AuditRow[]): Promise<Map<number, Date | null>>;
}

const references: RecordKind['references'] = {
  doctor_id: ['people', 'id'],
  person_id: ['people', 'id'],
  colleague_id: ['people', 'id'],
  declined_by: ['people', 'id'],
  offered_to: ['people', 'id'],
  refused_to: ['people', 'id'],
  requested_by: ['people', 'id'],
  cover_asked_ids: ['people', 'id'],
  hospital_id: ['hospitals', 'id'],
  managed_hospital_ids: ['hospitals', 'id'],
  excluded_hospital_ids: ['hospitals', 'id'],
  starred_hospital_ids: ['hospitals', 'id'],
  hidden_hospital_ids: ['hospitals', 'id'],
  region_id: ['regions', 'id'],
  region_ids: ['regions', 'id'],
  position_id: ['positions', 'id'],
  position_ids: ['positions', 'id'],
};

const about = (table: SubjectTable, column?: string): RecordKind['about'] => ({ table, key: 'id', column });

export const CORE_KINDS: RecordKind[] = [
  { table: 'shifts', noun: 'shift', about: about('shifts') },
  { table: 'time_entries', noun: 'time entry', about: about('time_entries') },
  { table: 'people', noun: 'person', about: about('people') },
  { table: 'hospitals', noun: 'hospital', about: about('hospitals') },
  { table: 'punches', noun: 'punch', about: about('time_entries', 'entry_id') },
  { table: 'corrections', noun: 'correction request', about: about('shifts', 'shift_id') },
  { table: 'takes', noun: 'take', about: about('shifts', 'shift_id'), isEcho: true },
  { table: 'shift_activity', noun: 'activity note', about: about('shifts', 'shift_id'), isEcho: true },
  { table: 'call_offs', noun: 'call-off', about: about('shifts', 'shift_id'), isEcho: true },
  { table: 'time_off', noun: 'time off', about: about('people', 'doctor_id') },
  { table: 'credentials', noun: 'credential', about: about('people', 'doctor_id') },
  { table: 'requests', noun: 'request' },
  { table: 'availability', noun: 'availability', about: about('people', 'doctor_id') },
  { table: 'saved_searches', noun: 'saved search', about: about('people', 'doctor_id') },
  { table: 'calendar_feeds', noun: 'calendar address', about: about('people', 'person_id') },
  { table: 'rollout_exceptions', noun: 'rollout exception', about: about('people', 'person_id') },
  { table: 'rollouts', noun: 'rollout', named: { column: 'feature', href: '/admin/rollout' } },
  { table: 'regions', noun: 'region', named: { column: 'name', href: '/admin/settings' } },
  { table: 'positions', noun: 'position', named: { column: 'name', href: '/admin/settings' } },
  {
    table: 'closings',
    noun: 'pay period from',
    named: { column: 'first_day', href: '/admin/timesheets' },
  },
  { table: 'pay_periods', noun: 'dates of a pay period', isEcho: true },
  { table: 'imports', noun: 'import' },
  { table: 'company', noun: 'company settings' },
].map((kind) => ({ ...kind, references }));

/** A table with no entry is described by its own name. */
export function getRecordKind(kinds: RecordKind[], table: string): RecordKind {
  return (
    kinds.find((kind) => kind.table === table) ?? { table, noun: table.replaceAll('_', ' '), references: {} }
  );
}

/** @deprecated Use `getRecordKind`. */
export const kindOf = getRecordKind;
