import Link from 'next/link';
import type { ReactNode } from 'react';
import { LinkLabel } from './link-label';

interface Props {
  label: string;
  links: readonly { href: string; label: string }[];
  /** The address of the one that is showing. */
  current: string;
}

/** Views of one thing, side by side. Fetching them ahead would cost two requests each, and bring only a skeleton. */
export function Segments({ label, links, current }: Props): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap rounded-control bg-sunken p-0.5">
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          prefetch={false}
          aria-current={link.href === current ? 'page' : undefined}
          className="grid min-h-11 flex-1 place-items-center whitespace-nowrap rounded-[10px] px-4 font-medium text-muted text-sm has-data-pending:bg-raised has-data-pending:text-ink aria-[current]:bg-raised aria-[current]:text-ink aria-[current]:shadow-sm pointer-fine:min-h-8"
        >
          <LinkLabel>{link.label}</LinkLabel>
        </Link>
      ))}
    </nav>
  );
}
