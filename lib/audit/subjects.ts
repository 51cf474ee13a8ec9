import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { groupBy, pick } from '@/lib/records';
import { selectDetails, shiftWords } from '@/lib/shifts/details';
import { dateWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { capitalised } from '@/lib/words';
import type { Key, RecordKind, SubjectTable } from './kinds';
import { getRecordKind, SUBJECTS } from './kinds';
import { VALUE_WORDS } from './labels/pay';
import type { AuditRow } from './rows';

/** The shift, person, hospital or time entry that a row is about. */
export interface Topic {
  words: string;
  /** The short form, for its own timeline. */
  brief?: string;
  href: string;
  /** The time zone for its times, if not the company's. */
  zone?: string | null;
}

type Described = Omit<Topic, 'href'> & { id: number; wiw_id: number | null };

const DESCRIBERS: Record<SubjectTable, (db: Db, key: Key, ids: number[]) => Promise<Described[]>> = {
  async shifts(db, key, ids) {
    const shifts = await selectDetails(db).where(`shifts.${key}`, '=', anyOf(ids)).execute();

    return shifts.map((shift) => ({
      ...shift,
      brief: 'the shift',
      words: `the shift on ${shiftWords(shift)}`,
    }));
  },

  people: (db, key, ids) =>
    db.selectFrom('people').select(['id', 'wiw_id', 'name as words']).where(key, '=', anyOf(ids)).execute(),

  hospitals: (db, key, ids) =>
    db
      .selectFrom('hospitals')
      .select(['id', 'wiw_id', 'name as words', 'time_zone as zone'])
      .where(key, '=', anyOf(ids))
      .execute(),

  async time_entries(db, key, ids) {
    const entries = await db
      .selectFrom('time_entries as entry')
      .innerJoin('people', 'people.id', 'entry.doctor_id')
      .leftJoin('shifts', 'shifts.id', 'entry.shift_id')
      .leftJoin('hospitals', (join) =>
        join.on('hospitals.id', '=', (eb) => eb.fn.coalesce('shifts.hospital_id', 'entry.hospital_id')),
      )
      .select(['entry.id', 'entry.wiw_id', 'entry.starts_at', 'people.name', 'hospitals.name as hospital'])
      .select((eb) =>
        eb.fn
          .coalesce('hospitals.time_zone', eb.selectFrom('company').select('company.time_zone'))
          .$notNull()
          .as('zone'),
      )
      .where(`entry.${key}`, '=', anyOf(ids))
      .execute();

    return entries.map(({ name, starts_at, hospital, ...entry }) => {
      const day = dateWords(dayAt(starts_at, entry.zone));

      return {
        ...entry,
        brief: 'the time entry',
        words: `the time entry of ${name} on ${day}${hospital ? ` at ${hospital}` : ''}`,
      };
    });
  },
};

/** By the row's id. A row about nothing that has a timeline has none. */
export async function loadTopics(db: Db, kinds: RecordKind[], rows: AuditRow[]): Promise<Map<number, Topic>> {
  const lists = [...groupBy(rows, (row) => row.table_name)].map(async ([table, group]) => {
    const kind = getRecordKind(kinds, table);
    const { about } = kind;
    if (!about) return loadNamedTopics(db, kind, group);

    const findKey = await loadKeyFinder(db, table, about.column, group);
    const found = await DESCRIBERS[about.table](
      db,
      about.key,
      group.flatMap((row) => findKey(row) ?? []),
    );

    return group.flatMap((row) => {
      const subject = found.find((candidate) => candidate[about.key] === findKey(row));

      return subject
        ? [
            [
              row.id,
              {
                ...pick(subject, ['words', 'brief', 'zone']),
                href: `${SUBJECTS[about.table]}/${subject.id}`,
              },
            ] as const,
          ]
        : [];
    });
  });

  return new Map((await Promise.all(lists)).flat());
}

/** What to call each of these records, by id. */
export async function nameSubjects(db: Db, table: SubjectTable, ids: number[]): Promise<Map<number, string>> {
  return new Map((await DESCRIBERS[table](db, 'id', ids)).map(({ id, words }) => [id, capitalised(words)]));
}

async function loadNamedTopics(
  db: Db,
  { table, noun, named }: RecordKind,
  rows: AuditRow[],
): Promise<(readonly [number, Topic])[]> {
  if (!named) return [];

  const live = await sql<{ id: number; name: string }>`
    select id, ${sql.ref(named.column)} as name from ${sql.table(table)} where id = ${anyOf(rows.map((row) => row.record_id))}
  `.execute(db);

  return rows.flatMap((row) =>
    live.rows
      .filter(({ id }) => id === row.record_id)
      .map(
        ({ name }) =>
          [row.id, { words: `the ${noun} ${nameWords(named.column, name)}`, href: named.href }] as const,
      ),
  );
}

function nameWords(column: string, name: string): string {
  return VALUE_WORDS[column]?.(name as never, 'UTC') ?? `“${name}”`;
}

/** An update's row holds only what changed, so the rest is read from the record itself. */
async function loadKeyFinder(
  db: Db,
  table: string,
  column: string | undefined,
  rows: AuditRow[],
): Promise<(row: AuditRow) => number | undefined> {
  if (!column) return (row) => row.record_id;

  const live = await sql<{ id: number; key: number | null }>`
    select id, ${sql.ref(column)} as key from ${sql.table(table)} where id = ${anyOf(rows.map((row) => row.record_id))}
  `.execute(db);

  return ({ record_id, old_values, new_values, person_id }) => {
    const key = (new_values ?? old_values)?.[column] ?? live.rows.find(({ id }) => id === record_id)?.key;

    // The record may be gone, but each row says whose it was.
    return Number(key ?? (column === 'doctor_id' && person_id)) || undefined;
  };
}

/** @deprecated Use `loadTopics`. */
export const topicsOf = loadTopics;
