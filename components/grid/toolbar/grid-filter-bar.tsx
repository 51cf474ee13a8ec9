import type { ReactNode } from 'react';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { filterActive, Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import { withQuery } from '@/lib/requests/with-query';
import type { GridFilters } from '@/lib/shifts/grid/filters';

export function GridFilterBar({ filters, regions }: { filters: GridFilters; regions: Named[] }): ReactNode {
  const { view, from, region, q } = filters;

  // Clearing leads to this path. A form drops its action's query, so the fields repeat it.
  const path = withQuery('/admin/shifts', { view, from });

  return (
    <FilterBar key={path} path={path} query={withQuery('', { region, q })} narrowing={[region, q]}>
      <input type="hidden" name="view" value={view} />
      <Input label="Week of" type="date" name="from" defaultValue={from} />
      <Select label="Region" name="region" defaultValue={region}>
        <Options none="Any" of={filterActive(regions, region)} />
      </Select>
      <Input
        label={view === 'doctors' ? 'Find a doctor' : 'Find a hospital'}
        type="search"
        name="q"
        defaultValue={q}
      />
    </FilterBar>
  );
}
