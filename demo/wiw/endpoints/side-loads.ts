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
    records: T[],
    field: keyof Relations,
    present: (record: T, wire: Wire) => Json,
  ): Json[] {
    const ids = new Set(rows.map((row) => row[field]).filter(Boolean));
    if (ids.size === 0) return [];

    return records.filter(({ id }) => ids.has(id)).map((record) => present(record, call.wire));
  }

  return included(call, {
    users: related(account.users, 'user_id', presentUser),
    locations: related(account.locations, 'location_id', presentLocation),
    positions: related(account.positions, 'position_id', presentPosition),
    sites: related(account.sites, 'site_id', presentSite),
    shifts: related(account.shifts, 'shift_id', presentShift),
  });
}

/** Leaves out the lists that are empty, or that `include_objects` turns down. */
export function included({ query }: Call, lists: Record<string, Json[]>): Json {
  const isWanted = (key: string) =>
    query.flag('include_objects') ?? query.text('include_objects')?.split(',').includes(key) ?? true;

  return Object.fromEntries(Object.entries(lists).filter(([key, list]) => list.length > 0 && isWanted(key)));
}
