import type { JobRun } from '@/lib/jobs/job-run';
import type { JobName } from '@/lib/jobs/request';

/** Each runs on its schedule, and also when `requestJob` asks for it. */
export interface Job {
  name: JobName;
  /** In UTC. */
  cron: string;
  /** A sweep needs none: its next scheduled run is its retry. */
  retries: 0 | 1 | 3;
  /** A run is skipped while another is going. Jobs without this must be safe to run concurrently. */
  isSingleton?: true;
  run(job: JobRun): Promise<unknown>;
}
