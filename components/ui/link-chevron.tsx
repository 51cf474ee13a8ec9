'use client';

import { ChevronRight } from 'lucide-react';
import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';
import { Spinner } from './spinner';

/** Inside a link, it turns into a spinner from the tap until the page arrives. */
export function LinkChevron(): ReactNode {
  const { pending } = useLinkStatus();

  return (
    <span className="self-center text-muted">
      {pending ? <Spinner /> : <ChevronRight aria-hidden className="size-5" />}
    </span>
  );
}
