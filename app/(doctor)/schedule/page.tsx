import { CalendarDays } from 'lucide-react';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { countViewerRequests } from '@/app/_server/requests';
import { ToAnswerLink } from '@/components/requests/to-answer-link';
import { ComingWeeks } from '@/components/schedule/coming-weeks';
import { NextShift } from '@/components/schedule/next-shift';
import { PastWeeks } from '@/components/schedule/past-weeks';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { NotYet } from '@/components/shell/not-yet';
import { LateTakes } from '@/components/take/late-takes';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { listPendingHandovers } from '@/lib/doctor-requests/views/pending-handovers';
import { byWeek, listComing, listPast } from '@/lib/shifts/schedule';
import { listLateTakes } from '@/lib/shifts/takes/late';
import { dayOf, startOfWeek } from '@/lib/time/days';
import { punchFor } from '@/lib/time-clock/clock-state';
import { listOpenEntries } from '@/lib/time-clock/entry';
import { listTimeOffWithShifts } from '@/lib/time-off/booked-shifts';

export const metadata: Metadata = { title: 'Schedule' };

export default async function SchedulePage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const [doctor, access, acting] = await Promise.all([viewerWith('schedule'), viewerAccess(), pageSetting()]);
  if (!doctor) return <NotYet mode={acting.mode} />;

  const { db } = locum();
  const { now, today, company } = acting;
  const weekStartsOn = company.week_starts_on;
  const header = <ScheduleHeader current="/schedule" access={access} />;

  const before = dayOf((await queryFrom(searchParams)).get('before'));
  if (before) {
    const weekStart = startOfWeek(before, weekStartsOn);
    const past = await listPast(db, doctor.id, weekStart, now);

    return (
      <>
        {header}
        <PastWeeks weeks={byWeek(past, today, weekStartsOn)} before={weekStart} />
      </>
    );
  }

  const hasRequests = access.has('requests');
  const [coming, open, late, handovers, timeOff, toAnswer] = await Promise.all([
    listComing(db, doctor.id, today, now, weekStartsOn),
    listOpenEntries(db, doctor.id),
    listLateTakes(db, doctor.id, now),
    hasRequests ? listPendingHandovers(db, doctor.id) : [],
    hasRequests ? listTimeOffWithShifts(db, doctor.id, now) : [],
    countViewerRequests(),
  ]);

  const items = coming.map((item) => ({
    ...item,
    handovers: handovers.filter(({ shiftId }) => shiftId === item.shift.id).map(({ kind }) => kind),
  }));
  const next = items.find(({ shift, isLost }) => !isLost && shift.ends_at > now && !shift.clocked_out_at);
  const hasClock = access.has('time-clock');

  return (
    <>
      {header}
      <LateTakes shifts={late} />
      <ToAnswerLink count={toAnswer} />
      {hasClock && open.some((entry) => entry.shift_id !== next?.shift.id) && (
        <Notice tone="warning">
          You have not clocked out of an earlier shift. <Link href="/clock">Put that right</Link>
        </Notice>
      )}

      <div className="grid grid-cols-1 items-start gap-5 md:grid-cols-[22rem_minmax(0,1fr)] md:gap-8">
        {next ? (
          <NextShift
            item={next}
            punch={hasClock ? punchFor(next.shift, open, company, acting) : undefined}
            now={now}
          />
        ) : (
          <Card>
            <EmptyState icon={CalendarDays} title="Nothing coming up">
              {access.has('shift-shopping') && <ButtonLink href="/shifts">Find a shift</ButtonLink>}
            </EmptyState>
          </Card>
        )}

        <div className="flex flex-col gap-5">
          <ComingWeeks items={items} timeOff={timeOff} today={today} weekStartsOn={weekStartsOn} />
          <ButtonLink
            href={`/schedule?before=${startOfWeek(today, weekStartsOn)}`}
            prefetch={false}
            variant="secondary"
          >
            Past shifts
          </ButtonLink>
        </div>
      </div>
    </>
  );
}
