'use client';

import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';

/** Inside a link, it pulses from the tap until the page arrives. The link can style itself by `data-pending`. */
export function LinkLabel({ children }: { children: ReactNode }): ReactNode {
  const { pending } = useLinkStatus();

  return (
    <span data-pending={pending || undefined} className="data-pending:animate-pulse">
      {children}
    </span>
  );
}
