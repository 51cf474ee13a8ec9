import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { DeskFilterBar } from '@/components/desk/desk-filter-bar';
import { NewShiftFields } from '@/components/desk/new-shift-fields';
import { ShiftsHeader } from '@/components/desk/shifts-header';
import { ImportLink } from '@/components/import/import-link';
import { ImportedShiftsNotice } from '@/components/import/imported-shifts-notice';
import { ButtonAnchor } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { findNamed, listNamed } from '@/lib/company/choices';
import { canWriteShifts } from '@/lib/company/mode';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { readDeskFilters } from '@/lib/shifts/desk/filters';
import { countShifts } from '@/lib/shifts/desk/list';
import { addDays, startOfWeek } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { create } from './actions';
import { GridView } from './grid/grid-view';
import { readView } from './grid/input';
import { TABLE_PAGE, TableView } from './table-view';
import { WeekView } from './week-view';

export const metadata: Metadata = { title: 'Shifts' };

/** Counting years of history would take longer than all the rest of the page. */
const MOST_COUNTED = 10_000;

export default async function ShiftDeskPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const query = await queryFrom(searchParams);

  const view = readView(query);
  if (view) return <GridView view={view} query={query} />;

  const { db } = locum();
  const { company, mode, today } = await pageSetting();

  // A date that was cleared on purpose is in the address, empty, and means "from the beginning".
  const asked = { ...readDeskFilters(query), ...(!query.has('from') && !query.has('to') && { from: today }) };
  const isWeek = query.get('view') === 'week';
  const weekStart = startOfWeek(asked.from ?? today, company.week_starts_on);

  const filters = isWeek ? { ...asked, from: weekStart, to: addDays(weekStart, 6) } : asked;
  const linkTo = (change: object): string =>
    withQuery('/admin/shifts', {
      ...asked,
      from: asked.from ?? '',
      view: isWeek ? 'week' : undefined,
      ...change,
    });

  const [total, regions, positions, hospital, doctor] = await Promise.all([
    countShifts(db, filters, MOST_COUNTED + 1),
    listNamed(db, 'regions'),
    listNamed(db, 'positions'),
    findNamed(db, 'hospitals', asked.hospital),
    findNamed(db, 'people', asked.doctor),
  ]);
  const directory = { regions, positions };

  return (
    <>
      <ShiftsHeader
        subtitle={total > MOST_COUNTED ? `Over ${countOf(MOST_COUNTED, 'shift')}` : countOf(total, 'shift')}
        current={isWeek ? 'week' : undefined}
        filters={asked}
      >
        <ButtonAnchor href={withQuery('/admin/shifts/report', filters)} variant="secondary" size="small">
          <Download aria-hidden />
          CSV
        </ButtonAnchor>
        {canWriteShifts(mode) && <ImportLink kind="shifts" className="max-sm:hidden" />}
        {canWriteShifts(mode) && (
          <SheetForm
            label="New shift"
            variant="primary"
            size="small"
            title="New shift"
            submit="Create"
            action={create}
          >
            <NewShiftFields
              directory={directory}
              weekStartsOn={company.week_starts_on}
              day={filters.from && filters.from > today ? filters.from : today}
            />
          </SheetForm>
        )}
      </ShiftsHeader>

      {!canWriteShifts(mode) && (
        <Notice tone="neutral">Shifts are read-only here while the mode is mirror.</Notice>
      )}
      {asked.import && (
        <ImportedShiftsNotice isDrafts={asked.status === 'new'} total={total} shown={TABLE_PAGE} />
      )}
      <DeskFilterBar
        filters={asked}
        query={query.toString()}
        isWeek={isWeek}
        directory={directory}
        chosen={{ hospital, doctor }}
      />

      {isWeek ? (
        <WeekView filters={filters} firstDay={weekStart} linkTo={linkTo} />
      ) : (
        <TableView
          key={query.toString()}
          filters={filters}
          afterId={parseId(query.get('after'))}
          linkTo={linkTo}
        />
      )}
    </>
  );
}
