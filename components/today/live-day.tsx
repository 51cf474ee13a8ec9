'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { useEventStream } from '@/components/shell/cache/use-event-stream';

/** Reads the page again when the day's shifts or clocks change. `version` is from `readDayVersion`. */
export function LiveDay({ version }: { version: string }): ReactNode {
  const router = useRouter();
  const known = useRef(version);

  useEffect(() => {
    known.current = version;
  }, [version]);

  useEventStream('/api/today/stream', (latest) => {
    if (!latest || latest === known.current) return;

    known.current = latest;
    router.refresh();
  });

  return null;
}
