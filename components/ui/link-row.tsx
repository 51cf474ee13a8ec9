import type { LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { CARD } from './card';
import { classes } from './classes';
import { LinkChevron } from './link-chevron';

interface Props {
  href: string;
  icon: LucideIcon;
  children: ReactNode;
}

/** Among cards, leads to a page of its own. */
export function LinkRow({ href, icon: Icon, children }: Props): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      className={classes(CARD, 'flex min-h-14 items-center gap-3 px-4 py-2 hover:bg-sunken sm:px-5')}
    >
      <Icon aria-hidden className="size-5 shrink-0 text-accent" />
      <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-3 font-semibold">
        {children}
      </span>
      <LinkChevron />
    </Link>
  );
}
