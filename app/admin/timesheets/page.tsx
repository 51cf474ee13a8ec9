import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { ClosedPeriod } from '@/components/payroll/closed-period';
import { FilesCard } from '@/components/payroll/files-card';
import { OpenPeriod } from '@/components/payroll/open-period';
import { PeriodPager } from '@/components/payroll/period-pager';
import { namePeriod } from '@/components/payroll/period-words';
import { KeptReplies } from '@/components/timesheet/kept-replies';
import { DoctorTotals, HoursLine } from '@/components/timesheet/office/doctor-totals';
import { SheetFilterBar } from '@/components/timesheet/office/sheet-filter-bar';
import { SheetLines } from '@/components/timesheet/office/sheet-lines';
import { ViewNote } from '@/components/timesheet/office/view-note';
import { Card } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { findCorrectionDay, isClosed, loadCalendar } from '@/lib/payroll/periods';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { dayAt } from '@/lib/time/zones';
import {
  isTooLong,
  PERIOD_TOO_LONG,
  readSheetFilters,
  type SheetFilters,
  VIEWS,
  type View,
} from '@/lib/time-clock/office/sheet';
import { accept, add, adjust, answer, approve, approveAll, close, remove, reopen } from './actions';
import { loadSheet } from './load-sheet';
import { findOpenBefore } from './open-before';

export const metadata: Metadata = { title: 'Timesheets' };

export default async function TimesheetsPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, acting } = locum();
  const [{ mode, now }, query, calendar, { time_zone: zone }] = await Promise.all([
    acting(),
    queryFrom(searchParams),
    loadCalendar(db),
    getCompany(db),
  ]);
  const today = dayAt(now, zone);

  const filters = readSheetFilters(query, today, calendar);
  const { doctorId, view } = filters;
  const sheet = await loadSheet(db, calendar, filters, now);
  const { period, doctors, paid, work, shown } = sheet;

  const openBefore = period && (await findOpenBefore(db, calendar, period, { today, now }));
  const correctedIn = namePeriod(calendar((await findCorrectionDay(db)) ?? today), today);

  const linkTo = (change: Partial<SheetFilters>): string => linkToSheet({ ...filters, ...change });
  const linkToView = (view: View): string => `${linkTo({ view })}#list`;
  const periodProps = { today, mode, work, linkTo: linkToView };
  const paging = {
    asked: parseId(query.get('page')),
    linkTo: (page: number) => `${linkToSheet(filters, page)}#list`,
  };

  // A period closes whole, so its card goes with everyone's lines.
  const wholePeriod = doctorId ? undefined : period;

  return (
    <KeptReplies key={query.toString()}>
      <PageHeader title="Timesheets" subtitle="Dates and times are each hospital's own." />
      <PeriodPager
        days={filters}
        period={period}
        openBefore={openBefore}
        calendar={calendar}
        today={today}
        linkTo={linkTo}
      />

      {isTooLong(filters) ? (
        <Notice tone="danger">{PERIOD_TOO_LONG}</Notice>
      ) : (
        <div
          className={classes(
            'grid grid-cols-1 gap-4',
            wholePeriod && 'md:grid-cols-2 xl:grid-cols-[4fr_3fr]',
          )}
        >
          {wholePeriod && !isClosed(wholePeriod) && (
            <OpenPeriod
              {...periodProps}
              period={wholePeriod}
              openBefore={openBefore}
              lines={paid}
              close={close}
            />
          )}
          {wholePeriod && isClosed(wholePeriod) && (
            <ClosedPeriod {...periodProps} period={wholePeriod} zone={zone} reopen={reopen} />
          )}
          <FilesCard
            filters={filters}
            lines={paid}
            work={work}
            isFinal={sheet.isFinal}
            hasAdpCode={sheet.hasAdpCode}
            correctedIn={correctedIn}
          />
        </div>
      )}

      <div id="list">
        <SheetFilterBar filters={filters} query={query.toString()} doctors={doctors} />
      </div>

      {!isTooLong(filters) && (
        <Card
          title={doctorId || view ? VIEWS[view ?? 'all'].name : 'Totals'}
          aside={
            shown.length > 0 && (
              <HoursLine
                lines={shown}
                isTakenBack={view === 'deductions'}
                isUnfinished={filters.last >= today}
              />
            )
          }
        >
          <ViewNote view={view} hasClosedDays={sheet.hasClosedDays} correctedIn={correctedIn} />

          {doctorId || view ? (
            <SheetLines
              lines={shown}
              filters={filters}
              paging={paging}
              approveAll={approveAll}
              today={today}
              doctors={doctors}
              actions={canWriteShifts(mode) ? { accept, add, adjust, answer, approve, remove } : undefined}
            />
          ) : (
            <DoctorTotals
              lines={shown}
              work={work}
              paging={paging}
              linkTo={(doctorId, view) => linkTo({ doctorId, view })}
            />
          )}
        </Card>
      )}
    </KeptReplies>
  );
}

function linkToSheet({ first, last, doctorId, view }: SheetFilters, page?: number): string {
  return withQuery('/admin/timesheets', { from: first, to: last, doctor: doctorId, show: view, page });
}
