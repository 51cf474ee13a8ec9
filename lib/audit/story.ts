import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { pick } from '@/lib/records';
import { stampWords } from '@/lib/time/words';
import { type CopyRow, foldsCopies, listCopies, withoutCopies } from './copies';
import { phraseChange } from './deeds';
import type { FieldChange } from './fields';
import { loadWording } from './fields';
import type { AuditFilters } from './filters';
import { buildAuditCondition } from './filters';
import type { OutsideHistory, RecordKind } from './kinds';
import { CORE_KINDS, getRecordKind } from './kinds';
import type { AuditOrigin } from './origins';
import type { AuditCursor, AuditRow, Values } from './rows';
import { listAuditRows } from './rows';
import { isImportRow, listMissingImportRows, loadImportSentences } from './sentences/imports';
import { loadRequestSentences } from './sentences/requests';
import { loadStaffingSentences } from './sentences/staffing';
import type { Topic } from './subjects';
import { loadTopics } from './subjects';

const PAGE_SIZE = 50;
/** Of a transaction that fills the end of a page with more rows than this, the rest are left to its own page. */
const LARGE_TRANSACTION_ROWS = 20;

/** One audit row, formatted for display. */
export interface Told {
  id: number;
  /** The same for all the rows of one action or one scan. */
  act: string;
  actor: string;
  deed: string;
  topic?: Pick<Topic, 'words' | 'brief' | 'href'>;
  /** What follows the topic, with its own comma or space: ", because a shift began". */
  ending?: string;
  origin: AuditOrigin;
  /** "Tue, Mar 9, 8:05 am EST", or "Between … and …" */
  when: string;
  /** What the actor gave as their reason. */
  reason?: string;
  changes: FieldChange[];
  isEcho: boolean;
  /** It says what its whole act came to, and goes first. Every page that has rows of the act has it too. */
  isLead: boolean;
  /** It is what its act changed in When I Work's copy, and is folded under that act. */
  isCopy: boolean;
  raw: Omit<AuditRow, 'origin' | 'person_id' | 'hospital_id' | 'created_at'> & {
    created_at: string;
  };
}

export interface StoryPage {
  rows: Told[];
  next: string | null;
  /** The request that has more rows than are shown. */
  cutShort?: string;
  /** The requests that have more copies than are shown. */
  copiesCutShort: string[];
}

/** A page of the audit trail, newest first. */
export async function tellStory(
  db: Db,
  outside: OutsideHistory,
  filters: AuditFilters,
  after?: AuditCursor,
): Promise<StoryPage> {
  const kinds = [...CORE_KINDS, ...outside.kinds];
  const where = await buildAuditCondition(db, kinds, filters);
  const folds = foldsCopies(filters);

  const found = await listAuditRows(db, folds ? withoutCopies(where) : where, PAGE_SIZE + 1, {
    after,
    field: filters.field,
  });

  const rows = found.slice(0, PAGE_SIZE);
  const last = found.length > PAGE_SIZE ? rows.at(-1) : undefined;

  const isLong =
    rows.filter((row) => row.transaction_id === last?.transaction_id).length > LARGE_TRANSACTION_ROWS;
  const cutShort = (isLong && !filters.request && !filters.of && last?.request_id) || undefined;

  const shown = [...rows, ...(await listMissingImportRows(db, filters, rows))];
  const copies = await listCopies(db, where, folds ? shown : []);

  return {
    rows: await describeRows(db, kinds, outside, [...shown, ...copies.rows].sort(newestFirst)),
    next: last ? `${last.id}${cutShort ? '-rest' : ''}` : null,
    cutShort,
    copiesCutShort: copies.cutShort,
  };
}

function newestFirst(a: AuditRow, b: AuditRow): number {
  return +b.created_at - +a.created_at || b.id - a.id;
}

async function describeRows(
  db: Db,
  kinds: RecordKind[],
  outside: OutsideHistory,
  rows: (AuditRow & Partial<CopyRow>)[],
): Promise<Told[]> {
  const sides = rows.flatMap((row) =>
    [row.old_values, row.new_values].map((values) => ({
      kind: getRecordKind(kinds, row.table_name),
      values,
    })),
  );

  const [company, topics, wording, wordRequest, wordStaffing, wordImport, unseenSince] = await Promise.all([
    getCompany(db),
    loadTopics(db, kinds, rows),
    loadWording(db, sides),
    loadRequestSentences(db, rows),
    loadStaffingSentences(db, rows),
    loadImportSentences(db, rows),
    outside.unseenSince(db, rows),
  ]);

  return rows.map((row) => {
    const { origin, copy_of, person_id: _person, hospital_id: _hospital, ...raw } = row;
    const kind = getRecordKind(kinds, row.table_name);
    const doctor = (side: Values | null): string =>
      wording.value(kind, 'doctor_id', side?.doctor_id, company.time_zone);
    const hospitals = (ids: number[]): string => wording.value(kind, 'hospital_id', ids, company.time_zone);

    const sentence = wordRequest(row, doctor) ?? wordStaffing(row, hospitals) ?? wordImport(row);
    const { old_values, new_values } = sentence?.outcome ?? row;
    const topic = sentence?.topic ?? topics.get(row.id);
    const zone = topic?.zone ?? company.time_zone;
    const { deed, ending = '' } = sentence?.deed
      ? { deed: sentence.deed }
      : phraseChange(row, kind, topic !== undefined, doctor);

    return {
      id: row.id,
      act: row.request_id ?? `transaction ${row.transaction_id}`,
      actor: actorWords(row),
      deed,
      topic: topic && pick(topic, ['words', 'brief', 'href']),
      ending: ending + (sentence?.ending ?? '') || undefined,
      origin,
      when: whenItHappened(row.created_at, unseenSince.get(row.id), company.time_zone),
      reason: (row.table_name === 'shift_activity' && String(row.new_values?.reason ?? '')) || undefined,
      changes: wording.changes(kind, old_values, new_values, zone),
      isEcho: sentence?.isEcho ?? kind.isEcho ?? false,
      isLead: isImportRow(row),
      isCopy: copy_of !== undefined,
      raw: { ...raw, created_at: row.created_at.toISOString() },
    };
  });
}

function actorWords({ origin, source, actor_name }: AuditRow): string {
  if (origin === 'wiw') return 'Someone in When I Work';
  if (source === 'sql') return `The database user ${actor_name}`;
  if (origin === 'locum') return actor_name;

  return source === 'command' ? 'An operator' : 'Locum';
}

function whenItHappened(at: Date, since: Date | null | undefined, zone: string): string {
  const words = (moment: Date): string => stampWords(moment, zone, new Date().getFullYear());

  if (since === undefined) return words(at);
  if (since && words(since) === words(at)) return `Between two scans, both on ${words(at)}`;

  return since ? `Between ${words(since)} and ${words(at)}` : `Before the first import, on ${words(at)}`;
}
