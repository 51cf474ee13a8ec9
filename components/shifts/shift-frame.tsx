import type { ReactNode } from 'react';

// Shared by the server's page for a shift and the phone's own drawing of it, so that the one replaces the other in place.

export function ShiftFrame({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto flex w-full max-w-4xl flex-1 flex-col gap-4">{children}</div>;
}

/**
 * On a phone the columns dissolve, so that the facts come between the side's cards and its action bar, and the bar stays
 * in view under a header of any height.
 */
export function ShiftColumns({ facts, children }: { facts: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="contents flex-1 gap-4 md:grid md:grid-cols-[1fr_21rem] md:items-start">
      <div className="contents md:order-last md:flex md:flex-col md:gap-4">{children}</div>
      <div className="flex min-w-0 flex-col gap-4">{facts}</div>
    </div>
  );
}
