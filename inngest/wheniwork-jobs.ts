import { unlessHeld } from '@/db/locks';
import type { ScanKind } from '@/db/types';
import { runParity, runParityOnSchedule } from '@/lib/wheniwork/parity/run';
import { SCHEDULED_SCANNERS } from '@/lib/wheniwork/scans/scanners';
import { QUIET_HOUR } from '@/lib/wheniwork/scans/times-read';
import { carryOutCutover } from '@/lib/wheniwork/transition/cutovers';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import type { Locum } from '@/lib/wiring';
import { every } from './every';
import type { Job } from './job';

/** None when When I Work is not configured. Each asks for the mode as it runs, since that changes with no restart. */
export function listWiwJobs({ db, settings, wiw, wiwInUse }: Locum): Job[] {
  if (!wiw) return [];

  const sweep = { cron: every(settings.intervals.sweep), retries: 0 } as const;

  const scan = (kind: ScanKind, minute: number, retries: Job['retries']): Job => ({
    name: `scan-${kind}`,
    cron: every(settings.intervals[kind], minute),
    retries,
    isSingleton: true,
    run: async (job) => ((await wiwInUse()) ? SCHEDULED_SCANNERS[kind](wiw, job) : 'skipped'),
  });

  return [
    scan('shifts', 7, 3),
    scan('open', 0, 1),
    scan('entities', 37, 3),
    { ...sweep, name: 'follow-hints', run: async () => (await wiwInUse()) && followHints(wiw) },
    { ...sweep, name: 'cut-over', run: () => carryOutCutover(wiw) },
    {
      name: 'compare-with-wiw',
      // After that hour's scans, which read everything.
      cron: `50 ${QUIET_HOUR} * * *`,
      retries: 1,
      isSingleton: true,
      run: async () =>
        (await wiwInUse()) && unlessHeld(db, 'comparing', () => chooseParityRun(new Date())(wiw)),
    },
  ];
}

/** A job is not told why it runs. At any other hour an admin has asked, and wants a second look at When I Work. */
function chooseParityRun(now: Date): typeof runParityOnSchedule {
  return now.getUTCHours() === QUIET_HOUR ? runParityOnSchedule : runParity;
}
