import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { agoWords } from '@/lib/time/words';
import type { Freshness } from '@/lib/wheniwork/scans/freshness';
import { SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';

export function StaleBanner({ scans }: { scans: Freshness[] }): ReactNode {
  const stale = scans.filter((scan) => scan.isStale);
  if (stale.length === 0) return null;

  const sentences = stale.map(({ kind, freshAt }) => {
    const name = SCAN_WORDS[kind].name.toLowerCase();
    return freshAt
      ? `The ${name} last finished ${agoWords(freshAt, new Date())}.`
      : `The ${name} has never finished.`;
  });

  return (
    <Notice tone="warning">
      <b className="font-semibold">Locum has fallen behind When I Work.</b> {sentences.join(' ')}{' '}
      <Link href="/admin/sync">See why</Link>
    </Notice>
  );
}
