import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { HeldDeletions } from '@/components/sync/held-deletions';
import { OutboxCard } from '@/components/sync/outbox-card';
import { RunsTable } from '@/components/sync/runs-table';
import { RUNS_CHARTED, ScanCard } from '@/components/sync/scan-card';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { getCompany } from '@/lib/company/company';
import { countUndelivered, listUndelivered } from '@/lib/outbox/list-undelivered';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import { listRecentRuns, listSkips } from '@/lib/wheniwork/scans/runs';
import { confirmHold, discard, retry, scanNow } from './actions';

export const metadata: Metadata = { title: 'Sync' };

const RUNS_LISTED = 5;
const SKIPS_LISTED = 10;
const MESSAGES_LISTED = 25;

export default async function SyncPage(): Promise<ReactNode> {
  await requireAdmin();
  const { db, settings, freshness } = locum();

  const [company, scans, holds, messages, { waiting, parked }] = await Promise.all([
    getCompany(db),
    freshness(),
    listHolds(db),
    listUndelivered(db, MESSAGES_LISTED),
    countUndelivered(db),
  ]);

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
      <AutoRefresh seconds={recent.some((run) => run.state === 'running') ? 1 : 4} />
      <PageHeader
        title="Sync"
        subtitle={`Jobs run on ${settings.inngest ? 'Inngest' : "the app's own runner"}.`}
      />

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

      <OutboxCard messages={messages} total={waiting + parked} retry={retry} discard={discard} />

      {scans.length > 0 && (
        <Card title="Recent runs">
          <RunsTable runs={reports} zone={company.time_zone} />
        </Card>
      )}
    </>
  );
}
