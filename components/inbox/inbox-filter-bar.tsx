import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Checkbox } from '@/components/ui/choice';
import { Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { Options, toChoices } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import { KIND_NAMES } from '@/lib/doctor-requests/request';
import type { InboxFilters } from '@/lib/office/inbox-filters';
import { withQuery } from '@/lib/requests/with-query';

const WAITS = toChoices({ office: 'The office', colleague: 'A colleague', elsewhere: 'When I Work' });

export function InboxFilterBar({ filters, doctor }: { filters: InboxFilters; doctor?: Named }): ReactNode {
  return (
    <FilterBar
      path="/admin/requests"
      query={withQuery('', filters)}
      narrowing={[filters.kind, filters.doctor, filters.waits]}
    >
      <Select label="Kind" name="kind" defaultValue={filters.kind}>
        <Options none="Any" of={toChoices(KIND_NAMES)} />
      </Select>
      <RecordField
        kind="doctors"
        label="Doctor"
        name="doctor"
        none="Any"
        defaultValue={doctor}
        includesInactive
      />
      <Select label="Waiting for" name="waits" defaultValue={filters.waits}>
        <Options none="Anyone" of={WAITS} />
      </Select>
      {filters.shift && (
        <Checkbox label="Only this shift" name="shift" value={filters.shift} defaultChecked />
      )}
    </FilterBar>
  );
}
