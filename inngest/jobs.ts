import { warnOfExpiries } from '@/lib/credentials/warn-of-expiries';
import { sweepRequests } from '@/lib/doctor-requests/close/expire';
import { completeLocations } from '@/lib/hospitals/location/complete-locations';
import { tidy } from '@/lib/jobs/tidy';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { matchWhenQuiet } from '@/lib/saved-searches/match-when-quiet';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { sweepStatuses } from '@/lib/shifts/sweep';
import { watchTakes } from '@/lib/shifts/takes/watch';
import { reportLateDoctors } from '@/lib/staffing/report-late';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import type { Locum } from '@/lib/wiring';
import { every } from './every';
import type { Job } from './job';
import { listWiwJobs } from './wheniwork-jobs';

export type { Job };

/** The one list of jobs, for Inngest and the embedded runner alike. */
export function listJobs(locum: Locum): Job[] {
  const { db, settings } = locum;
  const sweep = { cron: every(settings.intervals.sweep), retries: 0 } as const;

  return [
    ...listWiwJobs(locum),
    { ...sweep, name: 'sweep-statuses', run: () => sweepStatuses(db, new Date()) },
    { ...sweep, name: 'sweep-requests', run: () => sweepRequests(db, new Date()) },
    { ...sweep, name: 'settle-takes', run: async () => watchTakes(await locum.takeContext()) },
    { ...sweep, name: 'match-searches', run: () => matchWhenQuiet(db, locum.acting) },
    { ...sweep, name: 'deliver-outbox', run: async () => deliverOutbox(db, await locum.couriers(), 45) },
    { ...sweep, name: 'remind', run: () => remind(locum) },
    {
      name: 'tidy',
      cron: '20 8 * * *',
      retries: 1,
      run: () => tidy(db, new Date()).then(() => completeLocations(db)),
    },
  ];
}

/** The notices that the passing of time brings about. */
async function remind({ db, acting, integration }: Locum): Promise<void> {
  const { mode, now } = await acting();

  await remindOfShifts(db, now);
  await chaseClockOuts(db, now);
  await reportLateDoctors(db, { mode, now }, await integration.findClockInsKnownUntil(now));
  await warnOfExpiries(db, now);
}

/** @deprecated Use `listJobs`. */
export const jobsOf = listJobs;
