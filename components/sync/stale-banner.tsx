import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Freshness } from '@/lib/integration';
import { agoWords } from '@/lib/time/words';

export function StaleBanner({ scans }: { scans: Freshness[] }): ReactNode {
  const stale = scans.filter((scan) => scan.isStale);
  if (stale.length === 0) return null;

  const sentences = stale.map(({ name, freshAt }) =>
    freshAt
      ? `The ${name.toLowerCase()} last finished ${agoWords(freshAt, new Date())}.`
      : `The ${name.toLowerCase()} has never finished.`,
  );

  return (
    <Notice tone="warning">
      <b className="font-semibold">Locum has fallen behind When I Work.</b> {sentences.join(' ')}{' '}
      <Link href="/admin/sync">See why</Link>
    </Notice>
  );
}
