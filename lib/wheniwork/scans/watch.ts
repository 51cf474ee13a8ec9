import type { Db } from '@/db/client';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import { notifyPeople } from '@/lib/notices/notify';
import { STALE_SCANS } from '@/lib/notices/stale-scans';
import { listActiveAdmins } from '@/lib/people/person';
import type { Freshness } from './freshness';
import { SCAN_WORDS } from './kinds';

/** Asks for the scans that their schedule has missed, as at a first start or after a pause. */
export function requestOverdueScans(db: Db, scans: Freshness[]): Promise<void> {
  // The other scans refer to what the first import brings, so they wait for it.
  const hasImported = scans.some(({ kind, freshAt }) => kind === 'shifts' && freshAt);
  const overdue = scans.filter(({ kind, isOverdue }) => isOverdue && (hasImported || kind === 'shifts'));

  return transact(db, HOUSEKEEPING, async (tx) => {
    for (const { kind } of overdue) await requestJob(tx, `scan-${kind}`);
  });
}

/** Tells the office once when scans turn stale, and not again until all have recovered. True when it did. */
export function alertIfStale(db: Db, scans: Freshness[], now: Date): Promise<boolean> {
  const stale = scans.filter((scan) => scan.isStale);

  return transact(db, HOUSEKEEPING, async (tx) => {
    if (stale.length === 0) {
      await tx.deleteFrom('alerts').where('name', '=', STALE_SCANS).execute();
      return false;
    }

    const raised_at = (await listActiveAdmins(tx)).length > 0 && (await raise(tx));
    if (!raised_at) return false;

    const about = {
      raised_at,
      scans: stale.map(({ kind, freshAt }) => ({ name: SCAN_WORDS[kind].name, fresh_at: freshAt })),
    };
    await notifyPeople(tx, [{ kind: 'stale scans', to: 'office', about, isUrgent: true }]);

    return true;
  });

  /** Undefined if it was raised already. */
  async function raise(tx: Tx): Promise<Date | undefined> {
    const raised = await tx
      .insertInto('alerts')
      .values({ name: STALE_SCANS, raised_at: now })
      .onConflict((conflict) => conflict.doNothing())
      .returning('raised_at')
      .executeTakeFirst();

    return raised?.raised_at;
  }
}
