import type { ReactNode } from 'react';

// Shared by the server's page for a shift and the phone's own drawing of it, so that the one replaces the other in place.

export function ShiftFrame({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto flex w-full max-w-4xl flex-1 flex-col gap-4">{children}</div>;
}

/** On a phone the side column dissolves, so that the facts come between its cards and its action bar. */
export function ShiftColumns({ facts, children }: { facts: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-1 flex-col gap-4 md:grid md:grid-cols-[1fr_21rem] md:items-start">
      <div className="contents md:order-last md:flex md:flex-col md:gap-4">{children}</div>
      {facts}
    </div>
  );
}
