import type { Json } from '../http/answer';
import type { Shift } from '../records';
import type { Wire } from '../wire/format';
import { presentLocation, presentPosition, presentShift, presentSite, presentUser } from '../wire/present';
import type { Call } from './route';

type Relations = Partial<Pick<Shift, 'user_id' | 'location_id' | 'position_id' | 'site_id'>> & {
  shift_id?: number;
};

/** The records that `rows` refer to. */
export function sideLoads(call: Call, rows: Relations[]): Json {
  const { account, quirks } = call.world;
  if (!quirks.sideLoads) return {};

  function related<T extends { id: number }>(
    key: string,
    records: T[],
    field: keyof Relations,
    present: (record: T, wire: Wire) => Json,
  ): Json {
    const ids = new Set(isWanted(call, key) ? rows.map((row) => row[field]).filter(Boolean) : []);
    if (ids.size === 0) return {};

    const named = records.filter(({ id }) => ids.has(id));

    return included(call, { [key]: named.map((record) => present(record, call.wire)) });
  }

  return {
    ...related('users', account.users, 'user_id', presentUser),
    ...related('locations', account.locations, 'location_id', presentLocation),
    ...related('positions', account.positions, 'position_id', presentPosition),
    ...related('sites', account.sites, 'site_id', presentSite),
    ...related('shifts', account.shifts, 'shift_id', presentShift),
  };
}

/** Leaves out the lists that are empty, or that `include_objects` turns down. */
export function included(call: Call, lists: Record<string, Json[]>): Json {
  return Object.fromEntries(
    Object.entries(lists).filter(([key, list]) => list.length > 0 && isWanted(call, key)),
  );
}

function isWanted({ query, world: { quirks } }: Call, key: string): boolean {
  const named = query.text('include_objects')?.split(',');
  if (!named || !quirks.honoursIncludeObjects) return true;

  return query.flag('include_objects') ?? (named.includes(key) && (key !== 'punches' || quirks.namesPunches));
}
