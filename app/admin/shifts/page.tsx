import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { BulkBar } from '@/components/desk/bulk-bar';
import { DeskFilterBar } from '@/components/desk/desk-filter-bar';
import { NewShiftFields } from '@/components/desk/new-shift-fields';
import { ShiftTable } from '@/components/desk/shift-table';
import { WeekGrid } from '@/components/desk/week-grid';
import { ViewSwitch } from '@/components/grid/toolbar/view-switch';
import { ImportLink } from '@/components/import/import-link';
import { ImportedShiftsNotice } from '@/components/import/imported-shifts-notice';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { ButtonAnchor, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Pager } from '@/components/ui/pager';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { listDirectory } from '@/lib/company/choices';
import { canWriteShifts } from '@/lib/company/mode';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { matchesDeskFilters, readDeskFilters } from '@/lib/shifts/desk/filters';
import { countShifts, listDeskShifts, tellDoctorsApart, withBadges } from '@/lib/shifts/desk/list';
import { addDays, periodWords, startOfWeek } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { command, create } from './actions';
import { GridView } from './grid/grid-view';
import { readView } from './grid/input';

export const metadata: Metadata = { title: 'Shifts' };

const PAGE_SIZE = 100;
const MOST_IN_A_WEEK = 700;

export default async function ShiftDeskPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const query = await queryFrom(searchParams);

  const view = readView(query);
  if (view) return <GridView view={view} query={query} />;

  const { db } = locum();
  const [{ company, mode, now, today }, directory] = await Promise.all([pageSetting(), listDirectory(db)]);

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

  const [found, total] = await Promise.all([
    listDeskShifts(
      db,
      matchesDeskFilters(filters),
      isWeek ? MOST_IN_A_WEEK : PAGE_SIZE,
      parseId(query.get('after')),
    ),
    countShifts(db, filters),
  ]);
  const rows = await withBadges(db, await tellDoctorsApart(db, found), now);

  return (
    <>
      {rows.some((row) => row.push === 'waiting') && <AutoRefresh seconds={3} />}

      <PageHeader title="Shifts" subtitle={countOf(total, 'shift')}>
        <ViewSwitch current={isWeek ? 'week' : undefined} filters={asked} />
        <ButtonAnchor href={withQuery('/admin/shifts/report', filters)} variant="secondary" size="small">
          <Download aria-hidden />
          CSV
        </ButtonAnchor>
        {canWriteShifts(mode) && <ImportLink kind="shifts" />}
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
      </PageHeader>

      {!canWriteShifts(mode) && (
        <Notice tone="neutral">Shifts are read-only here while the mode is mirror.</Notice>
      )}
      {asked.import && (
        <ImportedShiftsNotice isDrafts={asked.status === 'new'} total={total} shown={rows.length} />
      )}
      <DeskFilterBar filters={asked} query={query.toString()} isWeek={isWeek} directory={directory} />

      {isWeek ? (
        <>
          <Pager
            step="week"
            earlier={linkTo({ from: addDays(weekStart, -7) })}
            later={linkTo({ from: addDays(weekStart, 7) })}
          >
            {periodWords(weekStart, addDays(weekStart, 6))}
          </Pager>
          {total > rows.length && (
            <Notice tone="warning">{`Only the first ${rows.length} are shown. Narrow the filters.`}</Notice>
          )}
          <WeekGrid firstDay={weekStart} today={today} rows={rows} />
        </>
      ) : (
        <Card key={query.toString()}>
          {canWriteShifts(mode) && (
            <BulkBar action={command} usual={asked.status === 'new' ? 'publish' : 'approve'} />
          )}
          <ShiftTable rows={rows} today={today} isReadOnly={!canWriteShifts(mode)} />
          {rows.length === PAGE_SIZE && (
            <ButtonLink href={linkTo({ after: rows.at(-1)?.id })} prefetch={false} variant="secondary">
              Later shifts
            </ButtonLink>
          )}
        </Card>
      )}
    </>
  );
}
