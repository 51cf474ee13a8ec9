import type { ReactNode } from 'react';

/** Stays in view under a long list. */
export function SheetFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sticky bottom-0 -mb-3 flex flex-col gap-2 border-line border-t bg-surface py-3">
      {children}
    </div>
  );
}
