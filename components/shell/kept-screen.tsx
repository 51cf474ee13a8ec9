'use client';

import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, use, useEffect, useEffectEvent } from 'react';
import { Freshness } from './freshness';
import { newerOf } from './newer';

const FRESH_FOR_MS = 60_000;

interface Screen {
  readAt: number;
  children: ReactNode;
}

/**
 * For a tab that the server draws. The router shows its prefetched copy every time, however old, so this shows the
 * newest that the phone has seen in its place, and reads it again behind that.
 */
export function KeptScreen({ name, ...served }: Screen & { name: string }): ReactNode {
  const client = useQueryClient();
  const freshness = use(Freshness);

  // In a function, which the cache does not look into.
  const { readAt, children } = newerOf(served, client.getQueryData<() => Screen>(['screen', name])?.());

  useEffect(() => {
    client.setQueryData(['screen', name], () => () => ({ readAt, children }));
  }, [client, name, readAt, children]);

  const freshen = useEffectEvent(() => {
    const isBehind = readAt < (freshness?.readAt ?? 0) || Date.now() - readAt > FRESH_FOR_MS;
    if (isBehind) freshness?.readAgain();
  });
  useEffect(() => freshen(), []);

  return children;
}
