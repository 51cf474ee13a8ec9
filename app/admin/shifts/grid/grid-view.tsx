import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { Staffing } from '@/app/admin/_parts/staffing';
import { NewShiftFields } from '@/components/desk/new-shift-fields';
import { ShiftsHeader } from '@/components/desk/shifts-header';
import { ScheduleGrid } from '@/components/grid/schedule-grid';
import { RowPager } from '@/components/grid/table/row-pager';
import { CopyWeekButton } from '@/components/grid/toolbar/copy-week-button';
import { GridFilterBar } from '@/components/grid/toolbar/grid-filter-bar';
import { PublishWeekButton } from '@/components/grid/toolbar/publish-week-button';
import { Queries } from '@/components/shell/cache/queries';
import { Notice } from '@/components/ui/notice';
import { Pager } from '@/components/ui/pager';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { listNamed } from '@/lib/company/choices';
import { canWriteShifts } from '@/lib/company/mode';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import type { GridView as View } from '@/lib/shifts/grid/grid';
import { ROWS_ON_A_PAGE } from '@/lib/shifts/grid/view/list-rows';
import { loadGrid } from '@/lib/shifts/grid/view/load-grid';
import { addDays, parseDay, periodWords } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { create } from '../actions';
import { copy, drop, publish } from './actions';
import { readFilters } from './input';

/** For an admin's page, which has checked who is asking. */
export async function GridView({ view, query }: { view: View; query: URLSearchParams }): Promise<ReactNode> {
  const { db } = locum();
  const { company, mode, now, today } = await pageSetting();

  const weekStartsOn = company.week_starts_on;
  const filters = readFilters(query, { view, day: parseDay(query.get('from')) ?? today, weekStartsOn });
  const { from, region } = filters;

  const [{ grid, page, rowCount, shiftCount, draftCount }, regions, positions] = await Promise.all([
    loadGrid(db, filters, { page: parseId(query.get('page')) ?? 1, now, today, zone: company.time_zone }),
    listNamed(db, 'regions'),
    listNamed(db, 'positions'),
  ]);

  const linkTo = (change: object): string =>
    withQuery('/admin/shifts', { ...filters, page: page > 1 ? page : undefined, ...change });

  const week = periodWords(from, addDays(from, 6));
  const form = { directory: { regions, positions }, weekStartsOn };
  const canWrite = canWriteShifts(mode);

  return (
    <Staffing>
      <ShiftsHeader
        current={view}
        filters={{ from, region }}
        subtitle={`${countOf(shiftCount, 'shift')}, ${countOf(draftCount, 'draft')}`}
      >
        {canWrite && (
          <div key={linkTo({})} className="flex gap-2">
            <CopyWeekButton week={week} filters={filters} action={copy} />
            <PublishWeekButton week={week} filters={filters} hasDrafts={draftCount > 0} action={publish} />
            {/* On a phone every cell shows its +. */}
            <div className="max-sm:hidden">
              <SheetForm
                label="New shift"
                size="small"
                title="New shift"
                submit="Create"
                action={create}
                values={{ stay: 'yes' }}
              >
                <NewShiftFields {...form} day={from > today ? from : today} />
              </SheetForm>
            </div>
          </div>
        )}
      </ShiftsHeader>

      {!canWrite && <Notice tone="neutral">Shifts are read-only here while the mode is mirror.</Notice>}

      <div className="flex flex-wrap items-end justify-between gap-3 max-sm:-mb-2">
        <div className="min-w-56 max-sm:grow sm:mb-1">
          <Pager
            step="week"
            earlier={linkTo({ from: addDays(from, -7) })}
            later={linkTo({ from: addDays(from, 7) })}
          >
            {week}
          </Pager>
        </div>
        <GridFilterBar filters={filters} regions={regions} />
      </div>

      <Queries key={linkTo({})}>
        <ScheduleGrid grid={grid} region={region} editing={canWrite ? { form, create, drop } : undefined} />
      </Queries>

      <RowPager
        view={view}
        page={page}
        pageSize={ROWS_ON_A_PAGE}
        total={rowCount}
        linkTo={(other) => linkTo({ page: other })}
      />
    </Staffing>
  );
}
