// A list brings along every user, place and shift that its records name, which can be most of its bytes. The scans read
// those from their own lists, and need a side-load only for a record that such a list has not shown.
import type { Db } from '@/db/client';
import type { WiwApi } from '../api/client';
import type { Body } from '../api/exchange';
import { ALL_ENTITIES } from '../mirror/catalogue';
import { locations, positions, sites, users } from '../mirror/entities/directory';
import type { Entity } from '../mirror/entity';

const REFERENCES = [
  { field: 'user_id', entity: users, table: 'people' },
  { field: 'site_id', entity: sites, table: 'hospitals' },
  { field: 'location_id', entity: locations, table: 'regions' },
  { field: 'position_id', entity: positions, table: 'positions' },
] as const;

/** One kind of record that others name. */
interface Named {
  field: string;
  listKey: string;
  knownIds: Set<number | null>;
  /** Some are known only from side-loads, as when the account may not list them, so those must keep coming. */
  needsSideLoad: boolean;
}

/** Asks for lists without their side-loads, and again with them if the answer then lacks something. */
export function withoutSideLoads(db: Db, api: WiwApi): WiwApi {
  let directory: Named[] | undefined;

  return {
    ...api,

    async read(path, query, options) {
      const entity = ALL_ENTITIES.find((other) => other.path === path && other.hasSideLoads);
      if (!entity) return api.read(path, query, options);

      directory ??= await loadDirectory(db);
      const answer = await api.read(
        path,
        { ...query, include_objects: nameWanted(entity, directory) },
        options,
      );

      const listed = answer.body[entity.listKey];
      const records = Array.isArray(listed) ? listed : [];

      const hasUnknownIds = noteUnknownIds(records, directory);
      const isLacking = hasUnknownIds || (records.length > 0 && lacksParts(entity, answer.body));

      return isLacking ? api.read(path, query, options) : answer;
    },
  };
}

function nameWanted({ parts }: Entity, directory: Named[]): string | false {
  const wanted = directory.filter((named) => named.needsSideLoad).map((named) => named.listKey);

  return [...wanted, ...(parts ? [parts.entity.listKey] : [])].join() || false;
}

/** Whether these records name one that Locum has not heard of. Each is reported only once. */
function noteUnknownIds(records: (Body | null)[], directory: Named[]): boolean {
  let hasUnknownIds = false;

  for (const { field, knownIds } of directory) {
    const known = knownIds.size;

    for (const record of records) knownIds.add(Number(record?.[field]) || 0);
    hasUnknownIds ||= knownIds.size > known;
  }

  return hasUnknownIds;
}

/** Whether `include_objects` knows punches by name is not documented, so an answer with none proves nothing. */
function lacksParts({ parts }: Entity, body: Body): boolean {
  if (!parts) return false;

  const listed = body[parts.entity.listKey];

  return !Array.isArray(listed) || listed.length === 0;
}

function loadDirectory(db: Db): Promise<Named[]> {
  const loads = REFERENCES.map(async ({ field, entity, table }) => {
    const known = await db.selectFrom(table).select('wiw_id').execute();

    const unlisted = await db
      .selectFrom(entity.table)
      .select('id')
      .where('synced_at', 'is', null)
      .where('is_deleted', '=', false)
      .limit(1)
      .executeTakeFirst();

    return {
      field,
      listKey: entity.listKey,
      knownIds: new Set([0, ...known.map(({ wiw_id }) => wiw_id)]),
      needsSideLoad: unlisted !== undefined,
    };
  });

  return Promise.all(loads);
}
