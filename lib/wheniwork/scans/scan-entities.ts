import type { JobRun } from '@/lib/jobs/job-run';
import { PlainError } from '@/lib/plain-error';
import type { Connection } from '../connection';
import { catchUpRequests } from '../listeners/catch-up-requests';
import { followDirectory } from '../listeners/directory';
import { ENTITIES, findEntity } from '../mirror/catalogue';
import { times } from '../mirror/entities/timekeeping';
import { readChangedTimes } from './changed-times';
import { createEntityStage } from './entity-stage';
import { followPayrolls, hasPeriodToClose } from './follow-payrolls';
import { runScan, type ScanOutcome, type Stage } from './run-scan';
import { listSkips, wasRefused } from './runs';
import type { Scan } from './scan';
import { noteTimesRead } from './times-read';

/** The entity scan: mirrors everything but the shifts, one entity after another. */
export function scanEntities(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  return runEntityScan(wiw, job, []);
}

/** The entity scan as its job runs it. Of the times it reads only the recent and the changed, when that is enough. */
export function scanEntitiesOnSchedule(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  return runEntityScan(wiw, job, [{ name: 'changed times', run: readChangedTimes }]);
}

function runEntityScan(wiw: Connection, job: JobRun, beforeTimes: Stage[]): Promise<ScanOutcome> {
  const stages = ENTITIES.flatMap((entity, index) => {
    const stage = createEntityStage(entity, { progress: (index + 1) / ENTITIES.length, deletes: true });

    return entity === times ? [...beforeTimes, unlessChangesSuffice(stage)] : stage;
  });

  return runScan(wiw, job, 'entities', [
    ...stages,
    { name: 'permissions', run: failIfAllForbidden },
    { name: 'directory', run: (scan) => scan.write(followDirectory) },
    { name: 'requests', run: (scan) => catchUpRequests((work) => scan.write(work)) },
    { name: 'closings', run: followPayrolls },
  ]);
}

/** A closing is for ever, and the changes do not show an old time that was deleted, or given a break. */
function unlessChangesSuffice(readAllTimes: Stage): Stage {
  return {
    name: readAllTimes.name,

    async run(scan) {
      if (scan.run.times_read === 'changes' && !(await hasPeriodToClose(scan))) return 'done';
      if ((await readAllTimes.run(scan)) === 'more') return 'more';

      if (!(await wasRefused(scan.db, scan.run.id, times.table))) await noteTimesRead(scan, 'all');
      return 'done';
    },
  };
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
