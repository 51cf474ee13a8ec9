import type { Call, Route } from '../endpoints/route';
import type { Json } from '../http/answer';
import type { Account } from '../records';
import { notFound } from '../refusals';
import { type Paging, paginate } from './paging';

/** One kind of record that can be listed and fetched by id. */
export interface Entity<T> {
  /** The path under `/2/`, and the key of the list unless `listKey` says otherwise. */
  name: string;
  listKey?: string;
  records(account: Account): T[];
  /** Reads the list's parameters, and gives the test that a record must pass. */
  filter?(call: Call): (record: T) => boolean;
  paging?(call: Call): Paging;
  present?(record: T, call: Call): Json;
  /** A record fetched by id comes as a list of one. */
  showsAsList?(call: Call): boolean;
  /** What else comes with the records, in a list and singly. */
  alongside?(records: T[], call: Call): Json;
}

export function entityRoutes<T extends { id: number; is_deleted?: boolean }>(entity: Entity<T>): Route[] {
  const listKey = entity.listKey ?? entity.name;
  const itemKey = listKey.slice(0, -1);
  const present = entity.present ?? ((record: T, call: Call) => call.wire.record(record));

  function list(call: Call): Json {
    const matching = entity.records(call.world.account).filter(entity.filter?.(call) ?? (() => true));
    const { rows, summary } = paginate(call, matching, entity.paging?.(call));

    return {
      [listKey]: rows.map((row) => present(row, call)),
      ...summary,
      ...entity.alongside?.(rows, call),
    };
  }

  function show(call: Call): Json {
    const { account, quirks } = call.world;
    const record = entity.records(account).find(({ id }) => id === call.id);
    if (!record || (record.is_deleted && !quirks.findsDeletedById)) throw notFound(itemKey);

    const json = present(record, call);
    const shown = entity.showsAsList?.(call) ? { [listKey]: [json] } : { [itemKey]: json };

    return { ...shown, ...entity.alongside?.([record], call) };
  }

  return [
    { method: 'GET', path: `/2/${entity.name}`, handle: list },
    { method: 'GET', path: `/2/${entity.name}/:id`, handle: show },
  ];
}
