'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import type { KnownShift } from './known-shift';
import { useShiftOutlet } from './shift-outlet';

interface Props extends KnownShift {
  className?: string;
  children: ReactNode;
}

/** The way from any list to a shift's page, which opens at once from what the list knows. */
export function ShiftLink({ className, children, ...shift }: Props): ReactNode {
  const { open, canDraw } = useShiftOutlet();

  function openAtOnce(event: { preventDefault(): void }): void {
    if (!canDraw.current) return;

    event.preventDefault();
    open(shift);
  }

  return (
    <Link
      href={`/shifts/${shift.briefing.id}`}
      prefetch={false}
      className={className}
      onNavigate={openAtOnce}
    >
      {children}
    </Link>
  );
}
