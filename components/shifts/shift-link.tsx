'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Briefing } from '@/lib/shifts/briefing';

interface Props {
  briefing: Briefing;
  className?: string;
  children: ReactNode;
}

/** The way from any list to a shift's page. */
export function ShiftLink({ briefing, className, children }: Props): ReactNode {
  return (
    <Link href={`/shifts/${briefing.id}`} prefetch={false} className={className}>
      {children}
    </Link>
  );
}
