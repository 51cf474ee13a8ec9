import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { countViewerRequests } from '@/app/_server/requests';
import { PastWeeks } from '@/components/schedule/past-weeks';
import { Schedule } from '@/components/schedule/schedule';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { pack } from '@/components/shell/cache/packed';
import { NotYet } from '@/components/shell/not-yet';
import { viewPastWeeks, viewSchedule } from '@/lib/shifts/own-schedule/view-schedule';
import { parseDay, startOfWeek } from '@/lib/time/days';

export const metadata: Metadata = { title: 'Schedule' };

export default async function SchedulePage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const [doctor, access, setting] = await Promise.all([
    viewerWith('schedule'),
    viewerAccess(),
    pageSetting(),
  ]);
  const { company, mode, today } = setting;
  if (!doctor) return <NotYet mode={mode} />;

  const { db } = locum();
  const reader = { ...setting, doctor, access };

  const day = parseDay((await queryFrom(searchParams)).get('before'));
  if (!day) {
    const schedule = await viewSchedule(db, reader, await countViewerRequests());

    return <Schedule served={pack(schedule)} access={access} />;
  }

  const weekStartsOn = company.week_starts_on;
  const before = startOfWeek(day, weekStartsOn);

  return (
    <>
      <ScheduleHeader current="/schedule" access={access} />
      <PastWeeks
        weeks={await viewPastWeeks(db, reader, before)}
        before={before}
        today={today}
        weekStartsOn={weekStartsOn}
      />
    </>
  );
}
