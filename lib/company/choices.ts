import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { DB } from '@/db/types';
import { distinguish, listNamesakes } from '@/lib/directory/namesakes';

export interface Named {
  id: number;
  name: string;
  is_active: boolean;
}

/** All that the office's forms and filters choose from. Inactive records are there, since old shifts name them. */
export type Directory = Record<'doctors' | 'hospitals' | 'regions' | 'positions', Named[]>;

type NamedTable = 'people' | 'hospitals' | 'regions' | 'positions';

const MOST = 10_000;

export async function listDirectory(db: Db): Promise<Directory> {
  const [doctors, hospitals, regions, positions] = await Promise.all([
    listNamed(db, 'people', (eb) => eb('is_doctor', '=', true)),
    listNamed(db, 'hospitals'),
    listNamed(db, 'regions'),
    listNamed(db, 'positions'),
  ]);

  return { doctors, hospitals, regions, positions };
}

export function listNamed(
  db: Db,
  table: NamedTable,
  where: ExpressionOrFactory<DB, NamedTable, SqlBool> = (eb) => eb.lit(true),
): Promise<Named[]> {
  return db
    .selectFrom(table)
    .select(['id', 'name', 'is_active'])
    .where(where)
    .orderBy('name')
    .limit(MOST)
    .execute();
}

export function listNamedAmong(db: Db, table: NamedTable, ids: number[]): Promise<Named[]> {
  return listNamed(db, table, (eb) => eb('id', '=', anyOf(ids)));
}

/** For what a type-ahead field starts with, so namesakes are told apart. */
export async function listChosen(db: Db, table: 'people' | 'hospitals', ids: number[]): Promise<Named[]> {
  if (ids.length === 0) return [];

  const [records, namesakes] = await Promise.all([listNamedAmong(db, table, ids), listNamesakes(db, table)]);

  return records.map((record) => ({ ...record, name: distinguish(namesakes, record.id, record.name) }));
}

/** The same for one. */
export async function findNamed(
  db: Db,
  table: 'people' | 'hospitals',
  id?: number | null,
): Promise<Named | undefined> {
  return id ? (await listChosen(db, table, [id]))[0] : undefined;
}

/** "Raleigh, Durham" */
export function joinNames(records: Named[], ids: number[]): string {
  return records
    .filter(({ id }) => ids.includes(id))
    .map(({ name }) => name)
    .join(', ');
}

/** @deprecated Use `joinNames`. */
export const namesOf = joinNames;
