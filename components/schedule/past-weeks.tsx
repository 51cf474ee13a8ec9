import type { ReactNode } from 'react';
import { BackLink } from '@/components/ui/back-link';
import { ButtonLink } from '@/components/ui/button';
import type { WeekView } from '@/lib/shifts/own-schedule/weeks';
import { PAST_WEEKS } from '@/lib/shifts/schedule';
import { addDays, type Day, periodWords } from '@/lib/time/days';
import { WeekList } from './week-list';

interface Props {
  weeks: WeekView[];
  before: Day;
  today: Day;
  weekStartsOn: number;
}

export function PastWeeks({ before, ...list }: Props): ReactNode {
  const since = addDays(before, -7 * PAST_WEEKS);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-5">
      <BackLink href="/schedule?coming">Coming shifts</BackLink>
      <WeekList {...list} />
      {list.weeks.length === 0 && (
        <p className="py-8 text-center text-muted">{`You had no shifts from ${periodWords(since, addDays(before, -1))}.`}</p>
      )}
      <ButtonLink href={`/schedule?before=${since}`} prefetch={false} variant="secondary">
        Earlier shifts
      </ButtonLink>
    </div>
  );
}
