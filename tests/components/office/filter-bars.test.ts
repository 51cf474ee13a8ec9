import { createElement, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { AuditFilterBar } from '@/components/audit/audit-filter-bar';
import { DeskFilterBar } from '@/components/desk/desk-filter-bar';
import { GridFilterBar } from '@/components/grid/toolbar/grid-filter-bar';
import { InboxFilterBar } from '@/components/inbox/inbox-filter-bar';
import { SheetFilterBar } from '@/components/timesheet/office/sheet-filter-bar';
import { readDeskFilters } from '@/lib/shifts/desk/filters';
import { readSheetFilters } from '@/lib/time-clock/office/sheet';

const TODAY = '2027-03-08';

const desk = (query: string) =>
  createElement(DeskFilterBar, {
    filters: readDeskFilters(new URLSearchParams(query)),
    query,
    isWeek: query.includes('view=week'),
    directory: { regions: [], positions: [] },
    chosen: {},
  });

const sheet = (query: string) =>
  createElement(SheetFilterBar, {
    filters: readSheetFilters(new URLSearchParams(query), TODAY),
    query,
    doctors: [],
  });

const grid = (q?: string) =>
  createElement(GridFilterBar, { filters: { view: 'doctors', from: TODAY, q }, regions: [] });

test.each<[string, ReactElement, string | undefined]>([
  ['the desk, from a day on', desk(`from=${TODAY}&after=9`), undefined],
  ['the desk, narrowed', desk(`from=${TODAY}&doctor=7&status=open`), '2'],
  ['the week, which has no last day to choose', desk(`view=week&to=${TODAY}`), undefined],
  ['the grid', grid(), undefined],
  ['the grid, searched', grid('ann'), '1'],
  ['the timesheets, on their second page', sheet('page=2'), undefined],
  ['the timesheets of a doctor', sheet('doctor=7'), '1'],
  ['the requests of a doctor', createElement(InboxFilterBar, { filters: { doctor: 7 } }), '1'],
  ['the audit trail', createElement(AuditFilterBar, { filters: { q: 'ann', to: TODAY }, kinds: [] }), '2'],
])('folded filters say how many are in use: %s', (_, bar, count) => {
  expect(renderToStaticMarkup(bar).match(/aria-label="Filters, (\d+) in use"/)?.[1]).toBe(count);
});
