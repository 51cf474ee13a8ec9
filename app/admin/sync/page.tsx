import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { OutboxCard } from '@/components/sync/outbox-card';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { PageHeader } from '@/components/ui/page-header';
import { countUndelivered, listUndelivered } from '@/lib/outbox/list-undelivered';
import { choosePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { discard, retry } from './actions';
import { WiwScans } from './scans/wiw-scans';

export const metadata: Metadata = { title: 'Sync' };

const PAGE_SIZE = 25;

export default async function SyncPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();
  const { db, settings } = locum();

  const { waiting, parked } = await countUndelivered(db);
  const page = choosePage(parseId((await searchParams).page), PAGE_SIZE, waiting + parked);
  const messages = await listUndelivered(db, page.size, page.offset);

  return (
    <>
      <AutoRefresh seconds={4} />
      <PageHeader
        title="Sync"
        subtitle={`Jobs run on ${settings.inngest ? 'Inngest' : "the app's own runner"}.`}
      />

      <WiwScans>
        <OutboxCard messages={messages} page={page} retry={retry} discard={discard} />
      </WiwScans>
    </>
  );
}
