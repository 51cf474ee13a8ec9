import { cron, eventType, Inngest, type InngestFunction } from 'inngest';
import type { JobName } from '@/lib/jobs/request';
import { log } from '@/lib/log';
import type { InngestSettings } from '@/lib/settings/inngest';
import type { Job } from './job';

export function inngestClient({ isUnsigned, eventKey, signingKey, baseUrl }: InngestSettings): Inngest {
  return new Inngest({ id: 'locum', isDev: isUnsigned, eventKey, signingKey, baseUrl, logger: log });
}

export function getEventName(job: JobName): string {
  return `locum/${job}.requested`;
}

export function toInngestFunction(inngest: Inngest, job: Job): InngestFunction.Any {
  return inngest.createFunction(
    {
      id: job.name,
      triggers: [cron(job.cron), eventType(getEventName(job.name))],
      retries: job.retries,
      // This only saves requests. The database is what makes scans, the CLI's included, mutually exclusive.
      singleton: job.isSingleton && { mode: 'skip' },
    },
    ({ runId, step }) =>
      job.run({
        key: `inngest ${runId}`,
        // A step's result is plain JSON by JobRun's contract, so it comes back as it went in.
        step: <T>(name: string, work: () => Promise<T>) => step.run(name, work) as Promise<T>,
      }),
  );
}

/** @deprecated Use `getEventName`. */
export const eventNameOf = getEventName;

/** @deprecated Use `toInngestFunction`. */
export const functionOf = toInngestFunction;
