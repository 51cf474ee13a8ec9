'use client';

import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';
import { Spinner } from './spinner';

/** Inside a link, it turns into a spinner from the tap until the page arrives. */
export function LinkChevron(): ReactNode {
  const { pending } = useLinkStatus();

  return (
    <span className="self-center text-muted">
      {pending ? (
        <Spinner />
      ) : (
        <span className="m-1.5 block size-2 -translate-x-0.5 rotate-45 border-current border-t-2 border-r-2" />
      )}
    </span>
  );
}
