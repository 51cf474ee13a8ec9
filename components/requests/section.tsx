import { type ReactNode, useId } from 'react';

/** A titled part of the requests page. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();

  return (
    <section aria-labelledby={id} className="flex min-w-0 flex-col gap-2">
      <h2 id={id} className="px-1 font-semibold text-sm">
        {title}
      </h2>
      {children}
    </section>
  );
}
