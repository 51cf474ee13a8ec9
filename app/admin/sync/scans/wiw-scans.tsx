import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { HeldDeletions } from '@/components/wheniwork/scans/held-deletions';
import { RunsTable } from '@/components/wheniwork/scans/runs-table';
import { RUNS_CHARTED, ScanCard } from '@/components/wheniwork/scans/scan-card';
import { getCompany } from '@/lib/company/company';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import { listRecentRuns, listSkips } from '@/lib/wheniwork/scans/runs';
import { confirmHold, scanNow } from './actions';

const RUNS_LISTED = 5;
const SKIPS_LISTED = 10;

/** When I Work's part of the sync page: each scan's state above `children`, and the recent runs below. */
export async function WiwScans({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { db, settings, freshness } = locum();

  const [company, scans, holds] = await Promise.all([getCompany(db), freshness(), listHolds(db)]);

  const runsByScan = await Promise.all(scans.map(({ kind }) => listRecentRuns(db, kind, RUNS_CHARTED)));
  const recent = runsByScan.flatMap((runs) => runs.slice(0, RUNS_LISTED)).sort((a, b) => b.id - a.id);
  const reports = await Promise.all(
    recent.map(async (run) => ({
      ...run,
      skips: run.skipped > 0 ? await listSkips(db, run.id, SKIPS_LISTED) : [],
    })),
  );

  return (
    <>
      {recent.some((run) => run.state === 'running') && <AutoRefresh seconds={1} />}

      {scans.length === 0 && (
        <Notice tone="neutral">When I Work is not in use, so there is nothing to scan.</Notice>
      )}
      {holds.map((hold) => (
        <HeldDeletions key={hold.id} hold={hold} confirm={confirmHold} />
      ))}

      <div className="grid gap-4 empty:hidden md:grid-cols-3">
        {scans.map((scan, index) => (
          <ScanCard
            key={scan.kind}
            scan={scan}
            runs={runsByScan[index] ?? []}
            minutes={settings.intervals[scan.kind]}
            zone={company.time_zone}
            scanNow={scanNow}
          />
        ))}
      </div>

      {children}

      {scans.length > 0 && (
        <Card title="Recent runs">
          <RunsTable runs={reports} zone={company.time_zone} />
        </Card>
      )}
    </>
  );
}
