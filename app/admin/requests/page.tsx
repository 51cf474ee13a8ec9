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

export default async function InboxPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db } = locum();
  const acting = await pageSetting();
  const filters = readInboxFilters(await queryFrom(searchParams));

  const { kind, doctor: doctorId, page = 1 } = filters;
  const deciders = filters.waits ? [filters.waits] : DECIDERS;

  const [counts, parked, closed, doctor, sections] = await Promise.all([
    countInbox(db, acting),
    listParkedOutcomes(db),
    listLatelyClosed(db, acting.now, { kind, doctorId }),
    findNamed(db, 'people', doctorId),
    Promise.all(
      deciders.map(async (waitsFor) => ({
        waitsFor,
        ...(await loadInbox(db, acting, { waitsFor, kind, doctorId, page })),
      })),
    ),
  ]);

  const isFiltered = Object.values(filters).some(Boolean);
  const isEmpty = isFiltered ? sections.every(({ rows }) => rows.length === 0) : counts.office === 0;

  return (
    <>
      <LiveRequests all version={await readRequestsVersion(locum().db)} />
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

        {sections.map(({ waitsFor, rows, total }) => (
          <InboxSection
            key={waitsFor}
            waitsFor={waitsFor}
            rows={rows}
            total={total}
            now={acting.now}
            later={
              total > page * INBOX_PAGE
                ? withQuery('/admin/requests', { ...filters, waits: waitsFor, page: page + 1 })
                : undefined
            }
          >
            {waitsFor === 'office' && <BulkDecision />}
          </InboxSection>
        ))}

        <ClosedRequests requests={closed} now={acting.now} />
      </Decisions>
    </>
  );
}
