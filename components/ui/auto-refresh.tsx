'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useTransition } from 'react';

/** Reads the page again every so often, while it is in view and online. */
export function AutoRefresh({ seconds }: { seconds: number }): ReactNode {
  const router = useRouter();
  const [isRefreshing, startRefresh] = useTransition();

  useEffect(() => {
    if (isRefreshing) return;

    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) startRefresh(router.refresh);
    }, seconds * 1000);

    return () => clearInterval(timer);
  }, [router, seconds, isRefreshing]);

  return null;
}
