import { Timer } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { NotYet } from '@/components/shell/not-yet';
import { minutesWords } from '@/components/timesheet/line-words';
import { OwnLine } from '@/components/timesheet/own-line';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { getToday } from '@/lib/company/company';
import { addDays, dayOf, mondayOf, periodWords } from '@/lib/time/days';
import { listLines, totalsOf } from '@/lib/time-clock/timesheet';
import { askForCorrection } from './actions';

export const metadata: Metadata = { title: 'Timesheet' };

export default async function TimesheetPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const doctor = await viewerWith('time-clock');
  if (!doctor) return <NotYet mode={await locum().mode()} />;

  const { db } = locum();
  const now = new Date();

  const first = mondayOf(dayOf((await queryFrom(searchParams)).get('week')) ?? (await getToday(db, now)));
  const last = addDays(first, 6);

  const lines = await listLines(db, { first, last, doctorId: doctor.id }, now);
  const { workedMinutes, scheduledMinutes } = totalsOf(lines);

  return (
    <>
      <ScheduleHeader current="/schedule/timesheet" access={await viewerAccess()} />

      <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
        <Pager step="week" earlier={`?week=${addDays(first, -7)}`} later={`?week=${addDays(first, 7)}`}>
          {periodWords(first, last)}
          <span className="block font-normal text-muted text-sm">
            {`${minutesWords(workedMinutes)} worked, ${minutesWords(scheduledMinutes)} scheduled`}
          </span>
        </Pager>

        {lines.length === 0 ? (
          <EmptyState icon={Timer} title="No time in this week" />
        ) : (
          <ul className={classes(CARD, 'divide-y divide-line')}>
            {lines.map((line) => (
              <OwnLine key={line.key} line={line} askForCorrection={askForCorrection} />
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
