import type { ScanKind } from '@/db/types';
import type { JobRun } from '@/lib/jobs/job-run';
import type { Connection } from '../connection';
import type { ScanOutcome } from './run-scan';
import { scanEntities, scanEntitiesOnSchedule } from './scan-entities';
import { scanOpen } from './scan-open';
import { scanShifts } from './scan-shifts';

export const SCANNERS: Record<ScanKind, (wiw: Connection, job: JobRun) => Promise<ScanOutcome>> = {
  shifts: scanShifts,
  open: scanOpen,
  entities: scanEntities,
};

/** What the jobs run. */
export const SCHEDULED_SCANNERS: typeof SCANNERS = { ...SCANNERS, entities: scanEntitiesOnSchedule };
