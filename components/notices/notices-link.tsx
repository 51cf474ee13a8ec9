import { Bell } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LinkChevron } from '@/components/ui/link-chevron';

export function NoticesLink({ unread }: { unread: number }): ReactNode {
  return (
    <Link
      href="/notices"
      className={classes(CARD, 'flex min-h-14 items-center gap-3 px-4 py-2 hover:bg-sunken sm:px-5')}
    >
      <Bell aria-hidden className="size-5 shrink-0 text-accent" />
      <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-3 font-semibold">
        Notices
        {unread > 0 && <Badge tone="good">{`${unread} unread`}</Badge>}
      </span>
      <LinkChevron />
    </Link>
  );
}
