import type { ReactNode } from 'react';
import { BackLink } from '@/components/ui/back-link';
import { ButtonLink } from '@/components/ui/button';
import { PAST_WEEKS, type Week } from '@/lib/shifts/schedule';
import { addDays, type Day, periodWords } from '@/lib/time/days';
import { WeekList } from './week';

export function PastWeeks({ weeks, before }: { weeks: Week[]; before: Day }): ReactNode {
  const since = addDays(before, -7 * PAST_WEEKS);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-5">
      <BackLink href="/schedule?coming">Coming shifts</BackLink>
      {weeks.map((week) => (
        <WeekList key={week.title} week={week} />
      ))}
      {weeks.length === 0 && (
        <p className="py-8 text-center text-muted">{`You had no shifts from ${periodWords(since, addDays(before, -1))}.`}</p>
      )}
      <ButtonLink href={`/schedule?before=${since}`} prefetch={false} variant="secondary">
        Earlier shifts
      </ButtonLink>
    </div>
  );
}
