'use client';

import { useQuery } from '@tanstack/react-query';
import { CalendarDays } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useMemo } from 'react';
import { useKept } from '@/components/clock/punches/use-kept';
import { useNow } from '@/components/clock/time/use-now';
import { ScheduleViews } from '@/components/month/schedule-views';
import { ToAnswerLink } from '@/components/requests/to-answer-link';
import { pickNewer } from '@/components/shell/cache/newer';
import { type Packed, unpack } from '@/components/shell/cache/packed';
import { LateTakes } from '@/components/take/late-takes';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import type { Access } from '@/lib/rollout/access';
import type { ScheduleView } from '@/lib/shifts/own-schedule/view-schedule';
import { startOfWeek } from '@/lib/time/days';
import { agoWords, dayInZone } from '@/lib/time/relative-days';
import { findDayAhead, markUnsent } from './day-ahead';
import { NextShift } from './next-shift';
import { ScheduleHeader } from './schedule-header';
import { readSchedule, SCHEDULE_KEY } from './schedule-query';
import { useAskedShift } from './use-asked-shift';
import { WeekList } from './week-list';

const TICK_MS = 10_000;

interface Props {
  /** As the page was made, which may be long before it is shown. */
  served: Packed<ScheduleView>;
  access: Access;
}

export function Schedule({ served, access }: Props): ReactNode {
  const { data, failureCount, isPaused } = useQuery({
    queryKey: SCHEDULE_KEY,
    queryFn: ({ signal }) => readSchedule({ signal }),
    refetchInterval: 60_000,
  });
  const seed = useMemo(() => unpack(served), [served]);
  const schedule = pickNewer(seed, data);
  const { readAt, zone, weekStartsOn, lateTakes, toAnswer, clock } = schedule;

  const kept = useKept(clock.personId);
  const now = useNow(readAt, kept?.offset, TICK_MS);
  const today = dayInZone(now, zone);

  const unsent = kept?.punches ?? [];
  const weeks = markUnsent(schedule.weeks, unsent);
  const { next, punch, isOnOtherClock } = findDayAhead(weeks, pickNewer(clock, kept?.state), unsent, now);
  useAskedShift(weeks);

  const hasClock = access.has('time-clock');

  const drawTop = (viewSwitch: ReactNode): ReactNode => (
    <>
      <ScheduleHeader current="/schedule" access={access}>
        {viewSwitch}
      </ScheduleHeader>
      {(failureCount > 0 || isPaused) && (
        <Notice tone="neutral">{`Last updated ${agoWords(new Date(readAt), new Date(now))}. Later changes will show when Locum can be reached.`}</Notice>
      )}
      <LateTakes takes={lateTakes} />
      <ToAnswerLink count={toAnswer} />
      {hasClock && isOnOtherClock && (
        <Notice tone="warning">
          You have not clocked out of an earlier shift. <Link href="/clock">Put that right</Link>
        </Notice>
      )}
    </>
  );

  return (
    <ScheduleViews today={today} weekStartsOn={weekStartsOn} drawTop={drawTop}>
      <div className="grid grid-cols-1 items-start gap-5 md:grid-cols-[22rem_minmax(0,1fr)] md:gap-8">
        {next ? (
          <NextShift row={next} punch={hasClock ? punch : undefined} now={now} />
        ) : (
          <Card>
            <EmptyState icon={CalendarDays} title="Nothing coming up">
              {access.has('shift-shopping') && <ButtonLink href="/shifts">Find a shift</ButtonLink>}
            </EmptyState>
          </Card>
        )}

        <div className="flex flex-col gap-5">
          <WeekList weeks={weeks} today={today} weekStartsOn={weekStartsOn} />
          <ButtonLink
            href={`/schedule?before=${startOfWeek(today, weekStartsOn)}`}
            prefetch={false}
            variant="secondary"
          >
            Past shifts
          </ButtonLink>
        </div>
      </div>
    </ScheduleViews>
  );
}
