import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { LinkChevron } from '@/components/ui/link-chevron';
import { addDays, type Day, periodWords } from '@/lib/time/days';

export function WeekPager({ week, earliest }: { week: Day; earliest: Day }): ReactNode {
  const look = { variant: 'secondary', className: 'w-11 px-0!', replace: true, prefetch: false } as const;

  return (
    <nav aria-label="Weeks" className="grid grid-cols-[--spacing(11)_1fr_--spacing(11)] items-center gap-2">
      {week > earliest && (
        <ButtonLink href={`?week=${addDays(week, -7)}`} aria-label="Earlier week" {...look}>
          <span className="flex rotate-180">
            <LinkChevron />
          </span>
        </ButtonLink>
      )}
      <p aria-live="polite" className="col-start-2 text-center font-semibold">
        {periodWords(week, addDays(week, 6))}
      </p>
      <ButtonLink href={`?week=${addDays(week, 7)}`} aria-label="Later week" {...look}>
        <LinkChevron />
      </ButtonLink>
    </nav>
  );
}
