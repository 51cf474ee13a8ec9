import { sql } from 'kysely';
import { isFailure } from '../api/errors';
import { accounts, DIRECTORY } from '../mirror/entities/directory';
import type { Entity } from '../mirror/entity';
import { fetchList } from '../mirror/reading';
import { deleteMissing } from './deletions';
import type { Scan } from './scan';

/** Mirrors the account, and the users, schedules, positions and sites that shifts refer to. */
export async function scanDirectory(scan: Scan): Promise<void> {
  await unlessForbidden(scan, accounts, async () => scan.keep([await fetchList(scan.api, accounts)]));

  for (const entity of DIRECTORY) {
    await unlessForbidden(scan, entity, async () => {
      await scan.keep([await fetchList(scan.api, entity)]);

      // Not every list can be made to show deleted records, so one that is known to be deleted is not missed.
      await deleteMissing(scan, entity, sql`not is_deleted`);
    });
  }
}

async function unlessForbidden(scan: Scan, entity: Entity, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!isFailure(error, 'forbidden', 'not_found')) throw error;
    await scan.skip({ table_name: entity.table, record_id: null, reason: error.message });
  }
}
