import type { JobRun } from '@/lib/jobs/job-run';
import type { Connection } from '../connection';
import { ENTITIES } from '../mirror/catalogue';
import { stageOf } from './entity-stage';
import { runScan, type ScanOutcome } from './run-scan';

/** The entity scan: mirrors everything but the shifts, one entity after another. */
export function scanEntities(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  const stages = ENTITIES.map((entity, index) =>
    stageOf(entity, { progress: (index + 1) / ENTITIES.length, deletes: true }),
  );

  return runScan(wiw, job, 'entities', stages);
}
