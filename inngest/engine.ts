import type { JobName } from '@/lib/jobs/request';

/** What runs the jobs. */
export interface Engine {
  /** `requestId` is the same on every server that received the request. */
  start(job: JobName, requestId: string): Promise<unknown>;
  stop(): Promise<void>;
}
