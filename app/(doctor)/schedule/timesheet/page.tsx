import { Timer } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { namePeriod } from '@/components/payroll/period-words';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { NotYet } from '@/components/shell/not-yet';
import { KeptReplies } from '@/components/timesheet/kept-replies';
import { groupOwnLines } from '@/components/timesheet/own/own-groups';
import { OwnLine } from '@/components/timesheet/own/own-line';
import { OwnSummary } from '@/components/timesheet/own/own-summary';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { EmptyState } from '@/components/ui/empty-state';
import { Pager } from '@/components/ui/pager';
import { getCompany } from '@/lib/company/company';
import { listPayLines } from '@/lib/payroll/ledger';
import { isClosed, loadCalendar } from '@/lib/payroll/periods';
import { addDays, parseDay } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import { listLines } from '@/lib/time-clock/timesheet';
import { askForCorrection, withdraw } from './actions';

export const metadata: Metadata = { title: 'Timesheet' };

export default async function TimesheetPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const doctor = await viewerWith('time-clock');
  if (!doctor) return <NotYet mode={await locum().mode()} />;

  const { db } = locum();
  const now = new Date();

  const [query, company, calendar] = await Promise.all([
    queryFrom(searchParams),
    getCompany(db),
    loadCalendar(db),
  ]);
  const today = dayAt(now, company.time_zone);

  const period = calendar(parseDay(query.get('week')) ?? today);
  const { first, last } = period;
  const lines = await listPayLines(db, { first, last, doctorId: doctor.id }, now);

  // Frozen lines know nothing of what has been asked about them since.
  const [earliest = first] = [first, ...lines.map(({ day }) => day)].sort();
  const liveLines = isClosed(period)
    ? await listLines(db, { first: earliest, last, doctorId: doctor.id }, now)
    : [];

  const groups = groupOwnLines({ period, weekStartsOn: company.week_starts_on, lines, liveLines });

  return (
    <KeptReplies key={first}>
      <ScheduleHeader current="/schedule/timesheet" access={await viewerAccess()} />

      <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
        <Pager step="period" earlier={`?week=${addDays(first, -1)}`} later={`?week=${addDays(last, 1)}`}>
          {namePeriod(period, today)}
          <span className="block font-normal text-muted text-sm">
            {isClosed(period) ? 'Closed pay period' : 'Open pay period'}
          </span>
        </Pager>

        {groups.length === 0 ? (
          <EmptyState icon={Timer} title="No time in this period" />
        ) : (
          <OwnSummary lines={lines} isClosed={isClosed(period)} />
        )}

        {groups.map(({ title, total, rows }) => (
          <section key={title ?? first} className="flex flex-col gap-2">
            {title && (
              <h3 className="flex flex-wrap justify-between gap-x-3 px-1 font-semibold text-sm">
                {title} <span className="font-medium text-muted tabular-nums">{total}</span>
              </h3>
            )}

            <ul className={classes(CARD, 'divide-y divide-line')}>
              {rows.map((row) => (
                <OwnLine
                  key={row.line.key}
                  row={row}
                  today={today}
                  actions={{ ask: askForCorrection, withdraw }}
                />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </KeptReplies>
  );
}
