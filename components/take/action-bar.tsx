import type { ReactNode } from 'react';

/** A shift's main action: under the thumb on a phone, and beside the facts on a wide screen. */
export function ActionBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sticky bottom-tab-bar order-last -mx-4 mt-auto -mb-5 flex flex-col gap-3 border-line border-t bg-surface p-4 md:static md:m-0 md:rounded-card md:border md:p-5">
      {children}
    </div>
  );
}
