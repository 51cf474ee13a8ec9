import { accounts, DIRECTORY } from './entities/directory';
import { annotations, availabilityEvents, blocks, templates } from './entities/planning';
import { approvalRequests, swaps, timeOffRequests, timeOffTypes } from './entities/requests';
import { shifts } from './entities/shifts';
import { payrolls, times } from './entities/timekeeping';
import type { Entity } from './entity';

/** What the entity scan reads, in this order. To mirror another, declare it, give it a table and add it here. */
export const ENTITIES: Entity[] = [
  accounts,
  ...DIRECTORY,
  blocks,
  templates,
  annotations,
  availabilityEvents,
  timeOffTypes,
  timeOffRequests,
  swaps,
  approvalRequests,
  payrolls,
  times,
];

export const ALL_ENTITIES: Entity[] = [
  shifts,
  ...ENTITIES,
  ...ENTITIES.flatMap((entity) => entity.parts?.entity ?? []),
];

export function findEntity(table: string): Entity | undefined {
  return ALL_ENTITIES.find((entity) => entity.table === table);
}

export function getEntityLabel(table: string): string {
  return findEntity(table)?.label ?? table;
}

/** @deprecated Use `getEntityLabel`. */
export const labelOf = getEntityLabel;
