'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/upgrade';
import { ReadAgain } from './read-again';
import { useKeptScroll } from './use-kept-scroll';
import { useWake } from './use-wake';

interface Props {
  /** When the server last drew the layout. It does so after every change that the doctor makes. */
  readAt: number;
  /** Changes with whatever the tabs take from their pages alone, and not from a query. */
  edition: string;
  readPageAgain(): Promise<void>;
  children: ReactNode;
}

/** Brings the page, and every query behind it, up to date after a change and when the phone wakes. */
export function CatchUp({ readAt, edition, readPageAgain, children }: Props): ReactNode {
  const client = useQueryClient();
  const router = useRouter();
  const handled = useRef({ readAt, edition });

  const [readAgain] = useState(() => (): void => {
    if (!navigator.onLine) return;

    // With no signal the screen stays as it is.
    readPageAgain().catch((error) => {
      if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
    });
  });

  useKeptScroll(readAt);
  useWake(readAgain);

  useEffect(() => {
    if (handled.current.readAt !== readAt) void client.invalidateQueries();

    // Only this replaces the prefetched tabs.
    if (handled.current.edition !== edition) router.refresh();

    handled.current = { readAt, edition };
  }, [client, router, readAt, edition]);

  return <ReadAgain value={readAgain}>{children}</ReadAgain>;
}
