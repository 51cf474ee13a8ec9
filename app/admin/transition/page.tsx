import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Spinner } from '@/components/ui/spinner';
import { AdoptionCard } from '@/components/wheniwork/transition/adoption-card';
import { CheckCard } from '@/components/wheniwork/transition/check-card';
import { ModePath } from '@/components/wheniwork/transition/mode-path';
import { PARITY_RUNS_CHARTED, ParityCard } from '@/components/wheniwork/transition/parity-card';
import { StepCard } from '@/components/wheniwork/transition/step-card';
import { getCompany } from '@/lib/company/company';
import { MODE_NAMES } from '@/lib/company/mode';
import { choosePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { findDecidingCheck } from '@/lib/wheniwork/check/check';
import { countListedDifferences, readParity, tellDifferences } from '@/lib/wheniwork/parity/report';
import { readAdoption } from '@/lib/wheniwork/transition/adoption';
import { findLastCutover } from '@/lib/wheniwork/transition/cutovers';
import { previewReturn } from '@/lib/wheniwork/transition/go-back';
import { previewCutover } from '@/lib/wheniwork/transition/preview-cutover';
import { listConditions } from '@/lib/wheniwork/transition/readiness';
import { changeMode, compareNow, repair, runCheck } from './actions';

export const metadata: Metadata = { title: 'Transition' };

const DIFFERENCES_PAGE_SIZE = 25;

export default async function TransitionPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, wiw, acting, freshness } = locum();
  const { mode, now } = await acting();
  const isConnected = wiw !== undefined && mode !== 'standalone';

  const next = MODE_NAMES[MODE_NAMES.indexOf(mode) + 1];
  const previous = wiw && MODE_NAMES[MODE_NAMES.indexOf(mode) - 1];
  const [scans, query, listed] = await Promise.all([
    freshness(),
    queryFrom(searchParams),
    countListedDifferences(db),
  ]);
  const page = choosePage(parseId(query.get('differences')), DIFFERENCES_PAGE_SIZE, listed);

  const [ahead, behind, plan, preview, cutover, check, parity, differences, adoption, company] =
    await Promise.all([
      next && listConditions(db, scans, mode, next),
      previous && listConditions(db, scans, mode, previous),
      wiw && mode === 'standalone' ? previewReturn(db) : undefined,
      next === 'standalone' ? previewCutover(db, now) : undefined,
      findLastCutover(db),
      findDecidingCheck(db),
      readParity(db, PARITY_RUNS_CHARTED),
      tellDifferences(db, page.size, page.offset),
      readAdoption(db, now),
      getCompany(db),
    ]);
  const isCuttingOver = cutover?.finished_at === null;

  return (
    <>
      {(mode !== 'standalone' || isCuttingOver) && <AutoRefresh seconds={isCuttingOver ? 1 : 5} />}
      <PageHeader
        title="Transition"
        subtitle="From When I Work to Locum, a step at a time. Every step can be undone."
      />
      <ModePath mode={mode} />

      {isCuttingOver && (
        <Notice icon={<Spinner />}>
          Cutting over: sending what is waiting, and reading When I Work for the last time.
        </Notice>
      )}
      {mode !== 'standalone' && cutover?.error && (
        <Notice tone="danger">{`The last cutover did not happen. ${cutover.error}`}</Notice>
      )}
      {!wiw && (
        <Notice tone="neutral">
          When I Work is not configured, so there is nothing to compare with or go back to.
        </Notice>
      )}

      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-4 empty:hidden">
          {!isCuttingOver && next && ahead && (
            <StepCard
              title={`Next: ${next}`}
              to={next}
              conditions={ahead}
              cutover={preview}
              isForward
              action={changeMode}
            />
          )}
          {!isCuttingOver && previous && behind && (
            <StepCard
              title={`Going back to ${previous}`}
              to={previous}
              conditions={behind}
              plan={plan}
              action={changeMode}
            />
          )}
          {(isConnected || check) && <CheckCard check={check} run={isConnected ? runCheck : undefined} />}
        </div>

        <div className="flex min-w-0 flex-col gap-4">
          {(isConnected || parity.runs.length > 0) && (
            <ParityCard
              parity={parity}
              differences={{ rows: differences, page }}
              zone={company.time_zone}
              actions={isConnected ? { compareNow, repair } : undefined}
            />
          )}
          {wiw && <AdoptionCard adoption={adoption} pageNumber={parseId(query.get('doctors'))} />}
        </div>
      </div>
    </>
  );
}
