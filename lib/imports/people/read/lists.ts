import type { Db } from '@/db/client';
import { listNamed } from '@/lib/company/choices';
import type { ImportContext } from '@/lib/imports/kind';
import { hasWholeName, indexByName } from '@/lib/imports/names/keys';
import { loadNamedList, type NamedList } from '@/lib/imports/names/named-list';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { PersonRow } from '../layout';
import { splitList } from './split-list';

/** Each is looked up several times, and may be a new region or position. */
const MOST_LISTED = 250;

/** What a person can have several of, by the field that lists them. */
export interface Lists {
  regions: NamedList;
  positions: NamedList;
  hospitals: Pick<NamedList, 'has' | 'find' | 'getName'>;
}

export async function loadLists(db: Db, context: ImportContext): Promise<Lists> {
  return {
    regions: await loadNamedList(db, context, 'regions'),
    positions: await loadNamedList(db, context, 'positions'),
    hospitals: await loadHospitals(db),
  };
}

/** The ids that the cell lists. An empty cell, or the same ones in another order, leaves `stored` as it is. */
export function readList(row: PersonRow, field: keyof Lists, lists: Lists, stored: number[]): number[] {
  if (row.text(field).split(/[,;\n]+/, MOST_LISTED + 1).length > MOST_LISTED) {
    row.reject(field, `It can list at most ${MOST_LISTED} names.`);
    return stored;
  }

  const list = lists[field];
  const names = splitList(row.text(field), list.has);
  const ids = [...new Set(names.flatMap((name) => list.find(row, field, name, stored) ?? []))];

  const isSame = ids.length === stored.length && ids.every((id) => stored.includes(id));

  return names.length === 0 || isSame ? stored : ids;
}

async function loadHospitals(db: Db): Promise<Lists['hospitals']> {
  const hospitals = await listNamed(db, 'hospitals');
  const byName = indexByName(hospitals, ({ name }) => name);
  const names = new Map(hospitals.map(({ id, name }) => [id, name]));

  return {
    has: (name) => hasWholeName(byName, name),
    getName: (id) => names.get(id) ?? '',

    find(row, field, name, keptIds = []) {
      const found = byName.find(name);
      const kept = found.filter(({ id }) => keptIds.includes(id));
      const [hospital, another] = kept.length > 0 ? kept : found.filter(({ is_active }) => is_active);

      if (another)
        return row.reject(
          field,
          `${quote(name)} is the name of several hospitals. Choose on the person's page.`,
        );
      if (hospital) return hospital.id;

      return found.length > 0
        ? row.reject(field, `${quote(name)} is a hospital that is no longer active.`)
        : row.reject(field, `${quote(name)} is not a hospital that Locum knows.${byName.suggest(name)}`);
    },
  };
}
