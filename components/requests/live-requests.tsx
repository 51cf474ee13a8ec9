'use client';

import { type ReactNode, useRef } from 'react';
import { useReadAgain } from '@/components/shell/cache/read-again';
import { useEventStream } from '@/components/shell/cache/use-event-stream';

interface Props {
  /** For an admin: everyone's requests. */
  all?: boolean;
  /** From `readRequestsVersion`, when the page was read. Without it the page is read once more as the stream opens. */
  version?: string;
}

/** Reads the page again when one of the viewer's requests changes. */
export function LiveRequests({ all, version }: Props): ReactNode {
  const readAgain = useReadAgain();
  const known = useRef(version);

  useEventStream(`/api/requests/stream${all ? '?all=1' : ''}`, (latest) => {
    if (!latest || latest === known.current) return;

    known.current = latest;
    readAgain();
  });

  return null;
}
