import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

/** Keeps the calendar's room until its code has come. */
export function MonthPlaceholder({ hasFailed }: { hasFailed: boolean }): ReactNode {
  return hasFailed ? (
    <Notice tone="neutral">The calendar did not load. Reload the page when you have a signal.</Notice>
  ) : (
    <div role="status" aria-label="Loading the month" className="h-96 animate-pulse rounded-card bg-sunken" />
  );
}
