import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { DoctorTotals, HoursLine } from '@/components/timesheet/doctor-totals';
import { SheetLines } from '@/components/timesheet/sheet-lines';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { Notice } from '@/components/ui/notice';
import { choicesOf, Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Pager } from '@/components/ui/pager';
import { listDirectory } from '@/lib/company/choices';
import { getToday } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { withQuery } from '@/lib/requests/with-query';
import { addDays, periodWords } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import {
  hoursOf,
  isTooLong,
  listSheet,
  PERIOD_TOO_LONG,
  sheetFiltersOf,
  VIEWS,
} from '@/lib/time-clock/office/sheet';
import { add, adjust, answer, approve } from './actions';

export const metadata: Metadata = { title: 'Timesheets' };

export default async function TimesheetsPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, acting } = locum();
  const [{ mode, now }, query, { doctors }] = await Promise.all([
    acting(),
    queryFrom(searchParams),
    listDirectory(db),
  ]);
  const today = await getToday(db, now);

  const filters = sheetFiltersOf(query, today);
  const { first, last, doctorId, view } = filters;
  const lines = isTooLong(filters) ? [] : await listSheet(db, filters, now);

  const values = { from: first, to: last, doctor: doctorId, show: view };
  const length = (Date.parse(last) - Date.parse(first)) / DAY + 1;
  const shifted = (days: number): string =>
    withQuery('/admin/timesheets', { ...values, from: addDays(first, days), to: addDays(last, days) });

  return (
    <>
      <PageHeader title="Timesheets" subtitle="Dates and times are each hospital's own.">
        <ButtonAnchor href={withQuery('/admin/timesheets/payroll', values)} variant="secondary" size="small">
          <Download aria-hidden />
          Payroll CSV
        </ButtonAnchor>
      </PageHeader>

      <FilterBar path="/admin/timesheets" query={query.toString()}>
        <Input label="From" type="date" name="from" defaultValue={first} />
        <Input label="To" type="date" name="to" defaultValue={last} />
        <Select label="Doctor" name="doctor" defaultValue={doctorId}>
          <Options none="Everyone" of={doctors} />
        </Select>
        <Select label="Show" name="show" defaultValue={view}>
          <Options none="Totals" of={choicesOf(VIEWS)} />
        </Select>
      </FilterBar>

      {isTooLong(filters) && <Notice tone="danger">{PERIOD_TOO_LONG}</Notice>}

      <Card>
        <Pager step="period" earlier={shifted(-length)} later={shifted(length)}>
          {periodWords(first, last)}
          <HoursLine hours={hoursOf(lines)} />
        </Pager>

        {doctorId || view ? (
          <SheetLines
            key={query.toString()}
            lines={lines}
            today={today}
            actions={!canWriteShifts(mode) ? undefined : { add, adjust, answer, approve }}
          />
        ) : (
          <DoctorTotals
            lines={lines}
            linkTo={(doctor) => withQuery('/admin/timesheets', { ...values, doctor })}
          />
        )}
      </Card>
    </>
  );
}
