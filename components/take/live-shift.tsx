'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useOfferNews } from '@/components/shopping/use-offer-news';

/** Reads the page again when its shift is taken or changed. */
export function LiveShift({ shiftId }: { shiftId: number }): ReactNode {
  const router = useRouter();

  useOfferNews(({ closed, changed }) => {
    if (changed === 'all' || [...closed, ...changed].includes(shiftId)) router.refresh();
  });

  return null;
}
