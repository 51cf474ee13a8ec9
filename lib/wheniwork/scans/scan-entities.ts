import type { JobRun } from '@/lib/jobs/job-run';
import { PlainError } from '@/lib/plain-error';
import type { Connection } from '../connection';
import { catchUpRequests } from '../listeners/catch-up-requests';
import { followDirectory } from '../listeners/directory';
import { ENTITIES, findEntity } from '../mirror/catalogue';
import { stageOf } from './entity-stage';
import { followPayrolls } from './follow-payrolls';
import { runScan, type ScanOutcome } from './run-scan';
import { listSkips } from './runs';
import type { Scan } from './scan';

/** The entity scan: mirrors everything but the shifts, one entity after another. */
export function scanEntities(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  const stages = ENTITIES.map((entity, index) =>
    stageOf(entity, { progress: (index + 1) / ENTITIES.length, deletes: true }),
  );

  return runScan(wiw, job, 'entities', [
    ...stages,
    { name: 'permissions', run: failIfAllForbidden },
    { name: 'directory', run: (scan) => scan.write(followDirectory) },
    { name: 'requests', run: (scan) => catchUpRequests((work) => scan.write(work)) },
    { name: 'closings', run: followPayrolls },
  ]);
}

/** One entity that the plan forbids is no failure. All of them is. */
async function failIfAllForbidden({ db, run }: Scan): Promise<void> {
  const refused = (await listSkips(db, run.id, ENTITIES.length)).filter(
    (skip) => skip.record_id === null && findEntity(skip.table_name),
  );

  if (refused.length === ENTITIES.length) {
    throw new PlainError(`When I Work let the API user read nothing. ${refused[0]?.reason}`);
  }
}
