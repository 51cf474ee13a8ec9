'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import type { KnownShift } from './known-shift';
import { useOpenShift } from './shift-outlet';

interface Props extends KnownShift {
  className?: string;
  children: ReactNode;
}

/** The way from any list to a shift's page, which opens at once from what the list knows. */
export function ShiftLink({ className, children, ...shift }: Props): ReactNode {
  const openShift = useOpenShift();

  return (
    <Link
      href={`/shifts/${shift.briefing.id}`}
      prefetch={false}
      className={className}
      onNavigate={(event) => openShift(shift) && event.preventDefault()}
    >
      {children}
    </Link>
  );
}
