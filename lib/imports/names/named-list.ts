import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { listNamed, type Named } from '@/lib/company/choices';
import { ownsDirectory } from '@/lib/company/mode';
import { saveNamed } from '@/lib/company/save-named';
import type { Refusal } from '@/lib/refusal';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { listWords } from '@/lib/words';
import type { ImportContext } from '../kind';
import type { Row } from '../row';
import { hasWholeName, indexByName, nameKey, prefer, preferActive } from './keys';

const LONGEST_NAME = 100;

/** More than this is a column that was mapped wrongly. */
const MOST_NEW = 500;

/** A longer list would bury the sentence that it is in. */
const MOST_NAMED = 8;

/** The company's regions or positions, and those that a file adds. Until it is created, a new one has an id below zero. */
export interface NamedList {
  /** Whether the company has one of this name. */
  has(name: string): boolean;
  /** Makes the row wrong if the name cannot be used. One that is out of use is accepted if it is among `keptIds`. */
  find<Field extends string>(
    row: Row<Field>,
    field: Field,
    name: string,
    keptIds?: number[],
  ): number | undefined;
  getName(id: number): string;
  /** The names of those among these that are new. */
  listNew(ids: (number | null | undefined)[]): string[];
  /** Creates the same ones. From then on `settle` gives their real ids. */
  create(tx: Tx, ids: (number | null | undefined)[]): Promise<Refusal | undefined>;
  settle<Id extends number | null>(id: Id): Id | number;
}

export async function loadNamedList(
  db: Db,
  { mode, manager }: ImportContext,
  table: 'regions' | 'positions',
): Promise<NamedList> {
  const noun = table === 'regions' ? 'region' : 'position';

  const records = await listNamed(db, table);
  const all = indexByName(records, ({ name }) => name);
  const active = records.filter(({ is_active }) => is_active);
  const inUse = indexByName(active, ({ name }) => name);
  const choices = describeChoices(active, noun);

  const names = new Map(records.map(({ id, name }) => [id, name]));
  const newIds = new Map<string, number>();
  const createdIds = new Map<number | null, number>();

  const getName = (id: number): string => names.get(id) ?? '';
  const pickNew = (ids: (number | null | undefined)[]): number[] =>
    [...new Set(ids)].flatMap((id) => (id && id < 0 ? id : []));

  function findFaultInNew(name: string): string | undefined {
    const advice = choices ? `${choices} Use one, or add it there first.` : ' Add it there first.';

    if (manager) return `is not a ${noun}.${inUse.suggest(name) || choices}`;
    if (!ownsDirectory(mode)) return `is not a ${noun} in When I Work.${inUse.suggest(name) || advice}`;
    if (name.length > LONGEST_NAME) return `is longer than a ${noun}'s name can be.`;

    const isOneTooMany = newIds.size >= MOST_NEW && !newIds.has(nameKey(name));

    return isOneTooMany ? `would be one of more than ${MOST_NEW} new ${table}.` : undefined;
  }

  function add(row: Row, name: string): number {
    const id = newIds.get(nameKey(name)) ?? -(newIds.size + 1);
    if (!names.has(id)) names.set(id, name);
    newIds.set(nameKey(name), id);

    if (inUse.suggest(name)) row.warn(`${quote(name)} would be a new ${noun}.${inUse.suggest(name)}`);

    return id;
  }

  return {
    has: (name) => hasWholeName(all, name),

    find(row, field, name, keptIds = []) {
      const isExact = (record: Named): boolean => record.name === name;

      const [kept] = prefer(
        all.find(name).filter(({ id }) => keptIds.includes(id)),
        isExact,
      );
      if (kept) return kept.id;

      const [record, another] = prefer(preferActive(all.find(name)), isExact);

      if (another) return row.reject(field, `${quote(name)} is the name of several ${table}.`);
      if (record?.is_active) return record.id;
      if (record) return row.reject(field, `${quote(name)} is a ${noun} that is no longer in use.`);

      const fault = findFaultInNew(name);

      return fault ? row.reject(field, `${quote(name)} ${fault}`) : add(row, name);
    },

    getName,
    listNew: (ids) => pickNew(ids).map(getName),

    async create(tx, ids) {
      for (const id of pickNew(ids)) {
        const refusal = await saveNamed(tx, mode, table, { id: null, name: getName(id), is_active: true });
        if (refusal) return { ...refusal, message: `The ${noun} ${quote(getName(id))}: ${refusal.message}` };
      }

      for (const { id, name, is_active } of await listNamed(tx, table)) {
        const newId = newIds.get(nameKey(name));
        if (newId && is_active) createdIds.set(newId, id);
      }

      return undefined;
    },

    settle: (id) => createdIds.get(id) ?? id,
  };
}

function describeChoices(records: Named[], noun: string): string {
  if (records.length === 0 || records.length > MOST_NAMED) return '';

  const names = listWords(records.map(({ name }) => quote(name)));

  return records.length > 1 ? ` The ${noun}s are ${names}.` : ` The only ${noun} is ${names}.`;
}
