import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { OutboxCard } from '@/components/sync/outbox-card';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { PageHeader } from '@/components/ui/page-header';
import { countUndelivered, listUndelivered } from '@/lib/outbox/list-undelivered';
import { discard, retry } from './actions';
import { WiwScans } from './scans/wiw-scans';

export const metadata: Metadata = { title: 'Sync' };

const MESSAGES_LISTED = 25;

export default async function SyncPage(): Promise<ReactNode> {
  await requireAdmin();
  const { db, settings } = locum();

  const [messages, { waiting, parked }] = await Promise.all([
    listUndelivered(db, MESSAGES_LISTED),
    countUndelivered(db),
  ]);

  return (
    <>
      <AutoRefresh seconds={4} />
      <PageHeader
        title="Sync"
        subtitle={`Jobs run on ${settings.inngest ? 'Inngest' : "the app's own runner"}.`}
      />

      <WiwScans>
        <OutboxCard messages={messages} total={waiting + parked} retry={retry} discard={discard} />
      </WiwScans>
    </>
  );
}
