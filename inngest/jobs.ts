import { unlessHeld } from '@/db/locks';
import type { ScanKind } from '@/db/types';
import type { JobRun } from '@/lib/jobs/job-run';
import type { JobName } from '@/lib/jobs/request';
import { tidy } from '@/lib/jobs/tidy';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { sweepStatuses } from '@/lib/shifts/sweep';
import { watchTakes } from '@/lib/shifts/takes/watch';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import { runParity } from '@/lib/wheniwork/parity/run';
import { SCANNERS } from '@/lib/wheniwork/scans/scanners';
import { carryOutCutover } from '@/lib/wheniwork/transition/cutovers';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import type { Locum } from '@/lib/wiring';
import { every } from './every';

/** Each runs on its schedule, and also when `requestJob` asks for it. */
export interface Job {
  name: JobName;
  /** In UTC. */
  cron: string;
  /** A sweep needs none: its next turn is its retry. */
  retries: 0 | 1 | 3;
  /** A run is skipped while another is going. Jobs without this sort it out among themselves. */
  isSingleton?: true;
  run(job: JobRun): Promise<unknown>;
}

/** The one list of jobs, for Inngest and the embedded runner alike. */
export function jobsOf(locum: Locum): Job[] {
  const { db, settings } = locum;
  const sweep = { cron: every(settings.intervals.sweep), retries: 0 } as const;

  const scan = (kind: ScanKind, minute: number, retries: Job['retries']): Job => ({
    name: `scan-${kind}`,
    cron: every(settings.intervals[kind], minute),
    retries,
    isSingleton: true,
    run: async (job) => {
      const wiw = await locum.wiwInUse();
      return wiw ? SCANNERS[kind](wiw, job) : 'skipped';
    },
  });

  const withWiw: Job[] = [
    scan('shifts', 7, 3),
    scan('open', 0, 1),
    scan('entities', 37, 3),
    { ...sweep, name: 'follow-hints', run: () => locum.wiwInUse().then((wiw) => wiw && followHints(wiw)) },
    { ...sweep, name: 'cut-over', run: async () => locum.wiw && carryOutCutover(locum.wiw) },
    {
      name: 'compare-with-wiw',
      // After that hour's scans, at a time when few people in the Americas are changing anything.
      cron: '50 8 * * *',
      retries: 1,
      isSingleton: true,
      run: () => locum.wiwInUse().then((wiw) => wiw && unlessHeld(db, 'comparing', () => runParity(wiw))),
    },
  ];

  return [
    ...(locum.wiw ? withWiw : []),
    { ...sweep, name: 'sweep-statuses', run: () => sweepStatuses(db, new Date()) },
    { ...sweep, name: 'settle-takes', run: async () => watchTakes(await locum.takeContext()) },
    { ...sweep, name: 'deliver-outbox', run: async () => deliverOutbox(db, await locum.couriers(), 45) },
    {
      ...sweep,
      name: 'remind',
      run: () => remindOfShifts(db, new Date()).then(() => chaseClockOuts(db, new Date())),
    },
    { name: 'tidy', cron: '20 8 * * *', retries: 1, run: () => tidy(db, new Date()) },
  ];
}
