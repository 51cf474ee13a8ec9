'use client';

import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useDeferredValue } from 'react';
import { pickNewer } from './newer';

export interface Screen {
  readAt: number;
  content: ReactNode;
}

interface Props {
  name: string;
  served: Screen;
  read(): Promise<Screen>;
}

/** For a tab that the server draws. It shows the newest drawing that the phone has, and asks for another behind that. */
export function KeptScreen({ name, served, read }: Props): ReactNode {
  const { data } = useQuery({
    queryKey: ['screen', name],
    queryFn: () => read(),
    // React's elements are not data to be compared.
    structuralSharing: false,
    retry: false,
    // `CatchUp` does both.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });

  // Part of a drawing may still be on its way. Shown at once, it would bring the skeleton back.
  return useDeferredValue(pickNewer(served, data)).content;
}
