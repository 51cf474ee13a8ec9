import type { ReactNode } from 'react';
import { classes } from './classes';
import { isLongName } from './long-name';

interface Props {
  title: string;
  subtitle?: ReactNode;
  /** The page's actions. */
  children?: ReactNode;
}

export function PageHeader({ title, subtitle, children }: Props): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <div className="min-w-0">
        <h1
          className={classes(
            'wrap-anywhere font-semibold tracking-tight',
            isLongName(title) ? 'line-clamp-3 text-lg' : 'text-2xl',
          )}
        >
          {title}
        </h1>
        {subtitle && <p className="text-muted text-sm">{subtitle}</p>}
      </div>
      {children && <div className="flex max-w-full flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
