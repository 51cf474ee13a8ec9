import { Inbox as InboxIcon } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { BulkDecision } from '@/components/inbox/bulk-decision';
import { ClosedRequests } from '@/components/inbox/closed-requests';
import { Decisions } from '@/components/inbox/decisions';
import { InboxFilterBar } from '@/components/inbox/inbox-filter-bar';
import { InboxSection } from '@/components/inbox/inbox-section';
import { ParkedOutcomes } from '@/components/inbox/parked-outcomes';
import { LiveRequests } from '@/components/requests/live-requests';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { findNamed } from '@/lib/company/choices';
import { countInbox, INBOX_PAGE, loadInbox } from '@/lib/doctor-requests/views/inbox';
import { listParkedOutcomes } from '@/lib/doctor-requests/views/parked';
import { readRequestsVersion } from '@/lib/doctor-requests/views/version';
import { listLatelyClosed } from '@/lib/office/closed-requests';
import { DECIDERS, readInboxFilters } from '@/lib/office/inbox-filters';
import { withQuery } from '@/lib/requests/with-query';
import { discard, retry } from '../sync/actions';
import { decide } from './actions';

export const metadata: Metadata = { title: 'Requests' };

/** How many rows each part shows while they are all on the page. */
const FIRST_ROWS = 10;

export default async function InboxPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db } = locum();
  const acting = await pageSetting();
  const filters = readInboxFilters(await queryFrom(searchParams));

  const { kind, doctor: doctorId, shift: shiftId, waits } = filters;
  const deciders = waits ? [waits] : DECIDERS;
  const paging = waits ? { page: filters.page, pageSize: INBOX_PAGE } : { pageSize: FIRST_ROWS };

  // Read first, so that a change made meanwhile has the page read again.
  const version = await readRequestsVersion(db);

  const [counts, parked, closed, doctor, sections] = await Promise.all([
    countInbox(db, acting),
    listParkedOutcomes(db),
    listLatelyClosed(db, acting.now, { kind, doctorId, shiftId }),
    findNamed(db, 'people', doctorId),
    Promise.all(
      deciders.map(async (waitsFor) => ({
        waitsFor,
        ...(await loadInbox(db, acting, { waitsFor, kind, doctorId, shiftId, ...paging })),
      })),
    ),
  ]);

  const isFiltered = Object.values(filters).some(Boolean);
  const isEmpty = isFiltered ? sections.every(({ rows }) => rows.length === 0) : counts.office === 0;

  return (
    <>
      <LiveRequests all version={version} />
      {/* A push that is parked changes no request. */}
      <AutoRefresh seconds={30} />

      <PageHeader
        title="Requests"
        subtitle={`${counts.office} to decide${counts.urgent > 0 ? `, ${counts.urgent} urgent` : ''}`}
      >
        {counts.colleague > 0 && (
          <ButtonLink
            href="/admin/requests?waits=colleague"
            prefetch={false}
            variant="secondary"
            size="small"
          >
            {`${counts.colleague} with a colleague`}
          </ButtonLink>
        )}
        {counts.elsewhere > 0 && (
          <ButtonLink
            href="/admin/requests?waits=elsewhere"
            prefetch={false}
            variant="secondary"
            size="small"
          >
            {`${counts.elsewhere} in When I Work`}
          </ButtonLink>
        )}
      </PageHeader>

      <ParkedOutcomes outcomes={parked} retry={retry} discard={discard} />
      <InboxFilterBar filters={filters} doctor={doctor} />

      <Decisions action={decide}>
        {isEmpty && (
          <Card>
            <EmptyState icon={InboxIcon} title={isFiltered ? 'No request matches' : 'Nothing to decide'}>
              Time off, requests for shifts, and the offers and swaps that need your approval arrive here.
            </EmptyState>
          </Card>
        )}

        {sections.map(({ waitsFor, rows, page }) => (
          <InboxSection
            key={waitsFor}
            waitsFor={waitsFor}
            rows={rows}
            page={page}
            now={acting.now}
            isAlone={waits !== undefined}
            linkTo={(number) => withQuery('/admin/requests', { ...filters, waits: waitsFor, page: number })}
          >
            {waitsFor === 'office' && <BulkDecision />}
          </InboxSection>
        ))}

        <ClosedRequests requests={closed} now={acting.now} />
      </Decisions>
    </>
  );
}
