import { Inbox } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LinkChevron } from '@/components/ui/link-chevron';
import { countOf } from '@/lib/words';

/** Leads on from the tab's badge. */
export function ToAnswerLink({ count }: { count: number }): ReactNode {
  if (count === 0) return null;

  return (
    <Link
      href="/requests"
      className="flex min-h-12 items-center gap-3 rounded-control bg-info-soft px-4 py-2 font-semibold text-info text-sm"
    >
      <Inbox aria-hidden className="size-5 shrink-0" />
      <span className="flex-1">{`${countOf(count, 'request waits', 'requests wait')} for your answer`}</span>
      <LinkChevron />
    </Link>
  );
}
