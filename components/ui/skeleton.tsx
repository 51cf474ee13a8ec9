import type { ReactNode } from 'react';

/** Stands in for a page while it loads. */
export function PageSkeleton(): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="flex animate-pulse flex-col gap-3">
      <div className="mb-2 h-9 w-44 rounded-control bg-sunken" />
      <div className="h-16 rounded-card bg-sunken" />
      <div className="h-28 rounded-card bg-sunken" />
      <div className="h-28 rounded-card bg-sunken" />
      <div className="h-28 rounded-card bg-sunken" />
    </div>
  );
}
