'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { type ReactNode, startTransition, useEffect, useEffectEvent, useRef, useState } from 'react';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/forms/upgrade';
import { useKeptScroll } from '../navigation/use-kept-scroll';
import { ReadAgain } from './read-again';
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

  // A transition waits for any form that is on its way. An action that is queued behind a take would turn the take's
  // redirect from a replace into a push, and Back would then find the shift as it was offered.
  const [timesAsked, setTimesAsked] = useState(0);
  const [readAgain] = useState(() => (): void => startTransition(() => setTimesAsked((times) => times + 1)));

  const read = useEffectEvent(() => {
    if (!navigator.onLine) return;

    // With no signal the screen stays as it is.
    readPageAgain().catch((error) => {
      if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
    });
  });

  useEffect(() => {
    if (timesAsked > 0) read();
  }, [timesAsked]);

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
