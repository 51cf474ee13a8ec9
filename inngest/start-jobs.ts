import pRetry from 'p-retry';
import { sharedNotifications } from '@/db/notifications';
import type { JobName } from '@/lib/jobs/request';
import { spaceOut } from '@/lib/jobs/space-out';
import { log } from '@/lib/log';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { requestDueDeliveries } from '@/lib/outbox/request-due';
import type { InngestSettings } from '@/lib/settings/inngest';
import { SECOND } from '@/lib/time/spans';
import type { Locum } from '@/lib/wiring';
import { startEmbeddedRunner } from './embedded';
import type { Engine } from './engine';
import { listJobs } from './jobs';

const WATCH_EVERY = 20 * SECOND;

/** Starting a job costs more than the punch that asks for it, and one run serves all who have asked. */
const BETWEEN_STARTS = SECOND;

/** Starts the engine, passes it the jobs that transactions ask for, and watches it. Returns what stops all that. */
export async function startJobs(locum: Locum): Promise<() => Promise<void>> {
  const { inngest, databaseUrl } = locum.settings;

  const jobs = listJobs(locum);
  const engine = inngest ? await inngestEngine(inngest) : await startEmbeddedRunner(locum, jobs);

  const watch = (): Promise<void> =>
    requestDueDeliveries(locum.db, WATCH_EVERY / SECOND)
      .then(() => watchScans(locum))
      .catch((error) => log.error({ error }, 'The outbox and the scans could not be checked'));
  const timer = setInterval(watch, WATCH_EVERY);

  const stopping = new AbortController();
  const start = (name: JobName, requestId: string): Promise<unknown> =>
    pRetry(() => engine.start(name, requestId), { retries: 3, unref: true }).catch((error) =>
      log.error({ error, job: name }, 'A job could not be started, and waits for its schedule'),
    );
  const starters = new Map(
    jobs.map(({ name }) => [
      name,
      spaceOut((requestId: string) => start(name, requestId), BETWEEN_STARTS, stopping.signal),
    ]),
  );

  const unsubscribe = sharedNotifications(databaseUrl).subscribe('jobs', (request) => {
    // While nobody was listening, any of the sweeps may have been asked for.
    const wanted = jobs.filter((job) => (request ? request.startsWith(`${job.name} `) : job.retries === 0));
    if (!request) void watch();

    for (const { name } of wanted) starters.get(name)?.(request ?? crypto.randomUUID());
  });

  return async () => {
    clearInterval(timer);
    unsubscribe();
    stopping.abort();
    await engine.stop();
  };
}

/** Inngest calls the app's own route to run a job, so all that is left to do here is to send it events. */
async function inngestEngine(settings: InngestSettings): Promise<Engine> {
  const { getEventName, inngestClient } = await import('./functions');
  const inngest = inngestClient(settings);

  return { start: (job, id) => inngest.send({ id, name: getEventName(job) }), stop: async () => {} };
}

/** Not itself a job, because an engine that has silently stopped is one of the things that it must notice. */
async function watchScans(locum: Locum): Promise<void> {
  if (await locum.integration.checkScans()) {
    const { mail, web_push } = await locum.couriers();

    await deliverOutbox(locum.db, { mail, web_push });
  }
}
