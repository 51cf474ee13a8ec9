import type { ReactNode } from 'react';
import { classes } from './classes';

export const CARD = 'rounded-card border border-line bg-surface';

interface Props {
  title?: string;
  /** Shown beside the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, aside, className, children }: Props): ReactNode {
  return (
    <section className={classes(CARD, 'flex min-w-0 flex-col gap-3 p-4 sm:p-5', className)}>
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
          <h2 className="font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}
