'use client';

import { QueryClient, type QueryClientConfig, QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';

/** Gives a live part of a page its own cache, which ends with it, so nothing outlasts a sign-out. */
export function Queries({
  config,
  children,
}: {
  config?: QueryClientConfig;
  children: ReactNode;
}): ReactNode {
  const [client] = useState(() => new QueryClient(config));

  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

export async function fetchJson<T>(
  url: string,
  signal?: AbortSignal | null,
  headers?: HeadersInit,
): Promise<T> {
  const response = await fetch(url, { signal, headers });

  // The page itself knows the way to sign in and back.
  if (response.status === 401) window.location.reload();
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);

  return response.json();
}
