import type { ReactNode } from 'react';

/** Keeps a sheet's main button in view while the rest of its form scrolls. It gives way to a question about the form. */
export function SheetFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sticky bottom-0 z-10 -my-3 flex flex-col gap-2 bg-surface py-3 has-[~[data-question]]:hidden">
      {children}
    </div>
  );
}
