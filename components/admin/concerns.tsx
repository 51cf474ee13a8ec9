import Link from 'next/link';
import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { Concern } from '@/lib/office/attention';

export function Concerns({ concerns }: { concerns: Concern[] }): ReactNode {
  return (
    <ul aria-label="Needs attention" className="grid grid-pairs gap-3 md:grid-cols-3">
      {concerns.map(({ title, detail, count, href, isUrgent }) => (
        <li key={title} className="grid max-md:first:col-span-full">
          <Link
            href={href}
            prefetch={false}
            className={classes(CARD, 'flex flex-col p-4 transition hover:border-accent')}
          >
            <span
              className={classes(
                'font-semibold text-3xl tabular-nums tracking-tight',
                count === 0 ? 'text-muted' : isUrgent && 'text-danger',
              )}
            >
              {count.toLocaleString('en-US')}
            </span>{' '}
            <span className="font-medium text-sm">{title}</span>{' '}
            <span className="text-muted text-xs">{detail}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
