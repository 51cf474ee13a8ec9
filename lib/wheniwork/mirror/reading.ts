import { z } from 'zod';
import type { Answer, Query, WiwApi } from '../api/client';
import { unless, WiwError } from '../api/errors';
import { id } from '../api/fields';
import { DIRECTORY } from './entities/directory';
import type { Entity, Mirrored, MirrorTable, ReadApart } from './entity';

export interface Unreadable {
  id: number | null;
  reason: string;
}

/** What When I Work said about one kind of record, at one moment. */
export interface Reading<T extends MirrorTable = MirrorTable> {
  entity: Entity<T>;
  asOf: Date;
  rows: Mirrored<T>[];
  unreadable: Unreadable[];
  /** The ids of records that are known not to exist. */
  gone: number[];
  /** Side-loaded records, which may be abridged. They are left unread, since nearly all are known already. */
  mentions: { entity: Entity; records: unknown[] }[];
  /** By id, to be stored with the rows. */
  digests?: Map<number, number>;
  /** By id: what was read of them from another list. A record that has none keeps what is stored. */
  apart?: Map<number, ReadApart>;
  /** The records' parts, if the answer had any. */
  parts?: Reading;
}

const withId = z.object({ id });

export function readAnswer<T extends MirrorTable>(entity: Entity<T>, { body, asOf }: Answer): Reading<T> {
  const records = body[entity.itemKey] ? [body[entity.itemKey]] : body[entity.listKey];

  // Taking a missing list for an empty one would delete everything in it.
  if (!Array.isArray(records)) {
    throw new WiwError('unreadable', `When I Work's answer holds no ${entity.label}.`);
  }

  const mentions = DIRECTORY.filter((other) => other !== entity).map((other) => {
    const sideLoad = body[other.listKey];
    return { entity: other, records: Array.isArray(sideLoad) ? sideLoad : [] };
  });

  const partEntity = entity.parts?.entity;
  const parts =
    partEntity && Array.isArray(body[partEntity.listKey])
      ? readAnswer(partEntity, { body, asOf })
      : undefined;

  return { entity, asOf, ...readRecords(entity, records), gone: [], mentions, parts };
}

export async function fetchList<T extends MirrorTable>(
  api: WiwApi,
  entity: Entity<T>,
  query?: Query,
): Promise<Reading<T>> {
  return readAnswer(entity, await api.read(entity.path, { ...entity.query, ...query }));
}

/** Asks for one record. If there is none, the reading says that it was gone by `askedAt`. */
export async function fetchOne<T extends MirrorTable>(
  api: WiwApi,
  entity: Entity<T>,
  recordId: number,
  askedAt: Date,
): Promise<Reading<T>> {
  const answer = await api.read(`${entity.path}/${recordId}`).catch(unless('not_found'));

  return answer ? readAnswer(entity, answer) : createGoneReading(entity, [recordId], askedAt);
}

export function createGoneReading<T extends MirrorTable>(
  entity: Entity<T>,
  gone: number[],
  asOf: Date,
): Reading<T> {
  return { entity, asOf, rows: [], unreadable: [], gone, mentions: [] };
}

export function isBlank({ rows, unreadable, gone }: Reading): boolean {
  return rows.length + unreadable.length + gone.length === 0;
}

export function readRecords<T extends MirrorTable>(
  entity: Entity<T>,
  records: unknown[],
): Pick<Reading<T>, 'rows' | 'unreadable'> {
  // Keyed by id, since one statement cannot write a row twice.
  const rows = new Map<number, Mirrored<T>>();
  const unreadable: Unreadable[] = [];

  for (const record of records) {
    const result = entity.fields.safeParse(record);

    if (result.success) rows.set(result.data.id, result.data);
    else
      unreadable.push({ id: withId.safeParse(record).data?.id ?? null, reason: describeFault(result.error) });
  }

  return { rows: [...rows.values()], unreadable };
}

/** Names the field and never its value, which could be anything. */
function describeFault({ issues: [issue] }: z.ZodError): string {
  return issue?.path.length ? `Its ${issue.path.join('.')} could not be read.` : 'It is not a record.';
}

/** @deprecated Use `createGoneReading`. */
export const absenceOf = createGoneReading;
