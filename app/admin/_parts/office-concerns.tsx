import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { Concerns } from '@/components/admin/concerns';
import { type Concern, getRequestsConcern, listConcerns } from '@/lib/office/attention';
import { countUndelivered } from '@/lib/outbox/list-undelivered';

/** The part of Today that counts what waits. By itself, so that the database counts while the lists are drawn. */
export async function OfficeConcerns(): Promise<ReactNode> {
  const { db } = locum();
  const acting = await pageSetting();

  const [requests, concerns, sync] = await Promise.all([
    getRequestsConcern(db, acting),
    listConcerns(db, acting.now),
    getSyncConcern(),
  ]);

  return <Concerns concerns={[requests, ...concerns, sync]} />;
}

async function getSyncConcern(): Promise<Concern> {
  const { db, freshness, integration } = locum();
  const [scans, held, { parked }] = await Promise.all([
    freshness(),
    integration.countHeldDeletions(),
    countUndelivered(db),
  ]);

  return {
    title: 'Sync trouble',
    detail: 'Stale scans, held deletions and parked messages',
    count: scans.filter((scan) => scan.isStale).length + held + parked,
    href: '/admin/sync',
    isUrgent: true,
  };
}
