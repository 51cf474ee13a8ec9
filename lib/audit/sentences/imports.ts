// An import's own row is the first of thousands that one transaction writes, so a page that shows the newest of them
// seldom has it. It is fetched for them, and says what they all came to.
import type { Selectable } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Imports } from '@/db/types';
import { countOf } from '@/lib/words';
import type { AuditFilters } from '../filters';
import { type AuditRow, ORIGIN } from '../rows';
import type { Sentence } from './requests';

const NOUNS: Record<string, [singular: string, plural?: string]> = {
  hospitals: ['hospital'],
  people: ['person', 'people'],
  credentials: ['credential'],
  shifts: ['shift'],
};

export function isImportRow({ table_name }: AuditRow): boolean {
  return table_name === 'imports';
}

/** Those of the imports, done or undone, that wrote rows of this page. Whoever asks for one kind of row gets only that. */
export async function listMissingImportRows(
  db: Db,
  { type, event, field }: AuditFilters,
  page: AuditRow[],
): Promise<AuditRow[]> {
  if (type || event || field || page.length === 0) return [];

  const ids = anyOf(page.map(({ id }) => id));

  return db
    .selectFrom('audits')
    .selectAll()
    .select(ORIGIN.as('origin'))
    .where('table_name', '=', 'imports')
    .where((eb) => eb.not(eb('id', '=', ids)))
    .where((eb) =>
      eb(
        eb.refTuple('created_at', 'transaction_id'),
        'in',
        eb
          .selectFrom('audits')
          .select(['created_at', 'transaction_id'])
          .where('id', '=', ids)
          .$asTuple('created_at', 'transaction_id'),
      ),
    )
    .$castTo<AuditRow>()
    .execute();
}

export async function loadImportSentences(
  db: Db,
  rows: AuditRow[],
): Promise<(row: AuditRow) => Sentence | undefined> {
  const ids = rows.filter(isImportRow).map(({ record_id }) => record_id);
  const imports =
    ids.length > 0 ? await db.selectFrom('imports').selectAll().where('id', '=', anyOf(ids)).execute() : [];

  return (row) => {
    const record = isImportRow(row) && imports.find(({ id }) => id === row.record_id);

    return record ? wordImport(row, record) : undefined;
  };
}

function wordImport({ event, new_values }: AuditRow, record: Selectable<Imports>): Sentence | undefined {
  const [singular, plural] = record.requested_by ? ['shift request'] : (NOUNS[record.kind] ?? ['row']);
  const saved = countOf(record.new_rows + record.changed_rows, singular, plural);
  const topic = { words: record.file_name || 'a spreadsheet', href: '/admin/import' };

  if (event === 'created') return { deed: `imported ${saved} from`, topic, ending: countsWords(record) };

  return new_values?.undone_at
    ? { deed: `undid the import of ${saved} from`, topic, outcome: { old_values: {}, new_values: {} } }
    : undefined;
}

/** " (100 new, 20 changed, 2 wrong rows left out)". Nothing if all were new. */
function countsWords({ new_rows, changed_rows, wrong_rows }: Selectable<Imports>): string | undefined {
  const parts = [
    new_rows > 0 && changed_rows > 0 && countOf(new_rows, 'new', 'new'),
    changed_rows > 0 && countOf(changed_rows, 'changed', 'changed'),
    wrong_rows > 0 && `${countOf(wrong_rows, 'wrong row')} left out`,
  ].filter(Boolean);

  return parts.length > 0 ? ` (${parts.join(', ')})` : undefined;
}
