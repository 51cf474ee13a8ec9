import type { ReactNode } from 'react';
import { Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { activeOf, choicesOf, Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import { KIND_NAMES } from '@/lib/doctor-requests/request';
import type { InboxFilters } from '@/lib/office/inbox-filters';
import { withQuery } from '@/lib/requests/with-query';

const WAITS = choicesOf({ office: 'The office', colleague: 'A colleague', elsewhere: 'When I Work' });

export function InboxFilterBar({ filters, doctors }: { filters: InboxFilters; doctors: Named[] }): ReactNode {
  return (
    <FilterBar path="/admin/requests" query={withQuery('', filters)}>
      <Select label="Kind" name="kind" defaultValue={filters.kind}>
        <Options none="Any" of={choicesOf(KIND_NAMES)} />
      </Select>
      <Select label="Doctor" name="doctor" defaultValue={filters.doctor}>
        <Options none="Any" of={activeOf(doctors, filters.doctor)} />
      </Select>
      <Select label="Waiting for" name="waits" defaultValue={filters.waits}>
        <Options none="Anyone" of={WAITS} />
      </Select>
    </FilterBar>
  );
}
