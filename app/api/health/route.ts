import { locum } from '@/app/_server/locum';
import { privateJson } from '@/app/_server/routes/answers';
import { findHoldups, isDatabaseUp } from '@/lib/health';

export const dynamic = 'force-dynamic';

/**
 * Open to all, for monitors, so it says nothing about the company. Trouble with the sync is "degraded" and still a
 * 200: a load balancer must not take the app away from doctors because When I Work is down.
 */
export async function GET(): Promise<Response> {
  const { db, integration, mode, freshness } = locum();
  if (!(await isDatabaseUp(db))) return privateJson({ status: 'down', database: 'down' }, 503);

  const scans = await freshness();
  const { hasParkedPush, hasHeldDeletion } = await findHoldups(db, integration, await mode());

  return privateJson({
    status: scans.some((scan) => scan.isStale) || hasParkedPush || hasHeldDeletion ? 'degraded' : 'ok',
    database: 'ok',
    scans: Object.fromEntries(
      scans.map(({ kind, freshAt, isStale }) => [
        kind,
        { status: isStale ? 'stale' : freshAt ? 'ok' : 'starting', freshAt },
      ]),
    ),
    pushes: hasParkedPush ? 'parked' : 'ok',
    deletions: hasHeldDeletion ? 'held' : 'ok',
  });
}
