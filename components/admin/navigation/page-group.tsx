import Link from 'next/link';
import type { ReactNode } from 'react';
import { PageIcon } from './page-icon';
import { isAt, type OfficePage } from './pages';

export const ENTRY =
  'flex min-h-11 items-center gap-2.5 rounded-control px-3 font-medium text-muted text-sm hover:bg-sunken ' +
  'hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent pointer-fine:min-h-9';

interface Props {
  pages: OfficePage[];
  path: string;
  onChoose?(page: OfficePage): void;
}

export function PageGroup({ pages, path, onChoose }: Props): ReactNode {
  return (
    <div className="flex flex-col gap-0.5">
      {pages.map((page) => (
        <Link
          key={page.href}
          href={page.href}
          // A prefetched layout would never be refreshed.
          prefetch={false}
          aria-current={isAt(page, path) ? 'page' : undefined}
          title={page.count ? `${page.count} waiting` : undefined}
          onClick={() => onChoose?.(page)}
          className={ENTRY}
        >
          <PageIcon icon={page.icon} className="size-4 shrink-0" />
          <span className="truncate">{page.label}</span>
          <WaitingCount count={page.count} className="ml-auto text-xs leading-[1.25rem]" />
        </Link>
      ))}
    </div>
  );
}

export function WaitingCount({ count, className }: { count?: number; className: string }): ReactNode {
  if (!count) return null;

  return (
    <span
      aria-hidden
      className={`rounded-full bg-accent px-1.5 font-semibold text-on-accent tabular-nums ${className}`}
    >
      {count.toLocaleString('en-US')}
    </span>
  );
}
