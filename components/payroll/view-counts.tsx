import Link from 'next/link';
import type { ReactNode } from 'react';
import { VIEWS, type View } from '@/lib/time-clock/office/views';

interface Props {
  label: string;
  counts: { view: View; count: number }[];
  linkTo(view: View): string;
}

export function ViewCounts({ label, counts, linkTo }: Props): ReactNode {
  return (
    <ul aria-label={label} className="flex flex-wrap gap-2">
      {counts.map(({ view, count }) => (
        <li key={view}>
          <Link
            href={linkTo(view)}
            prefetch={false}
            className="flex min-h-9 items-center gap-1.5 rounded-control border border-line px-3 text-sm transition pointer-coarse:min-h-11 hover:border-accent"
          >
            <b className="font-semibold text-accent tabular-nums">{count.toLocaleString('en-US')}</b>{' '}
            {VIEWS[view].name}
          </Link>
        </li>
      ))}
    </ul>
  );
}
