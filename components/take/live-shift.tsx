'use client';

import { type ReactNode, useRef } from 'react';
import { useReadAgain } from '@/components/shell/cache/read-again';
import { useOfferNews } from '@/components/shopping/use-offer-news';

/** Reads the page again when its shift is taken or changed. */
export function LiveShift({ shiftId }: { shiftId: number }): ReactNode {
  const readAgain = useReadAgain();
  const hasConnected = useRef(false);

  useOfferNews(({ closed, changed }) => {
    // The first news only says that the stream is open. A refresh for that would make Back lose its place in the list.
    const isFirst = !hasConnected.current;
    hasConnected.current = true;
    if (isFirst) return;

    if (changed === 'all' || [...closed, ...changed].includes(shiftId)) readAgain();
  });

  return null;
}
