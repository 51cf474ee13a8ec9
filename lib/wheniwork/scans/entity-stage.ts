import { type RawBuilder, sql } from 'kysely';
import { isFailure } from '../api/errors';
import { accounts } from '../mirror/entities/directory';
import type { Entity } from '../mirror/entity';
import { deleteMissing } from './deletions';
import { readPages, readWindows } from './read-list';
import type { Stage } from './run-scan';
import type { Scan } from './scan';

/**
 * Mirrors one entity, by its own paging and windows, and deletes what is gone. If the account may not read it, that is
 * reported and the scan goes on. `progress` is how far the scan will then be.
 */
export function createEntityStage(
  entity: Entity,
  { progress, deletes }: { progress?: number; deletes: boolean },
): Stage {
  return {
    name: entity.label,

    async run(scan) {
      try {
        const range = entity.windows
          ? await readWindows(scan, entity, entity.windows)
          : await readAll(scan, entity);
        if (range === 'more') return range;

        if (deletes && entity !== accounts) await deleteMissing(scan, entity, range);
      } catch (error) {
        if (!isFailure(error, 'forbidden', 'not_found', 'rejected')) throw error;
        await scan.skip({ table_name: entity.table, record_id: null, reason: error.message });
      }

      return progress && scan.keep([], { progress });
    },
  };
}

/** Returns the rows that should have been seen. */
async function readAll(scan: Scan, entity: Entity): Promise<RawBuilder<boolean>> {
  await readPages(scan, entity, {});

  return matchAllExpected(entity);
}

export function matchAllExpected(entity: Entity): RawBuilder<boolean> {
  // Not every list can be made to show deleted records, so one that is known to be deleted is not missed.
  return entity.hasDeletedFlag ? sql`not is_deleted` : sql`true`;
}

/** @deprecated Use `createEntityStage`. */
export const stageOf = createEntityStage;

/** @deprecated Use `matchAllExpected`. */
export const allOf = matchAllExpected;
