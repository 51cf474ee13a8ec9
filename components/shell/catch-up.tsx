'use client';

import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/upgrade';
import { Freshness } from './freshness';
import { useWake } from './use-wake';

interface Props {
  /** When the server last drew the layout. It does so after every change that the doctor makes. */
  readAt: number;
  readPageAgain(): Promise<void>;
  children: ReactNode;
}

/** Brings the page, and every query behind it, up to date after a change and when the phone wakes. */
export function CatchUp({ readAt, readPageAgain, children }: Props): ReactNode {
  const client = useQueryClient();
  const handledAt = useRef(readAt);

  const freshness = useMemo(() => {
    function readAgain(): void {
      if (!navigator.onLine) return;

      // With no signal the screen stays as it is.
      readPageAgain().catch((error) => {
        if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
      });
    }

    return { readAt, readAgain };
  }, [readAt, readPageAgain]);

  useWake(freshness.readAgain);

  useEffect(() => {
    // What is on its way may have been read before the change, so it is asked for afresh.
    if (handledAt.current !== readAt) void client.invalidateQueries();
    handledAt.current = readAt;
  }, [client, readAt]);

  return <Freshness value={freshness}>{children}</Freshness>;
}
