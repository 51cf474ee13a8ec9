import type { ReactNode } from 'react';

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
        <h1 className="wrap-anywhere font-semibold text-2xl tracking-tight">{title}</h1>
        {subtitle && <p className="text-muted text-sm">{subtitle}</p>}
      </div>
      {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
