import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { Options, toChoices } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import { type SheetFilters, VIEWS } from '@/lib/time-clock/office/sheet';

interface Props {
  filters: SheetFilters;
  query: string;
  doctors: Named[];
}

export function SheetFilterBar({ filters, query, doctors }: Props): ReactNode {
  return (
    <FilterBar path="/admin/timesheets" query={query} narrowing={[filters.doctorId, filters.view]}>
      <Input label="From" type="date" name="from" defaultValue={filters.first} />
      <Input label="To" type="date" name="to" defaultValue={filters.last} />
      <RecordField
        kind="doctors"
        label="Doctor"
        name="doctor"
        none="Everyone"
        defaultValue={doctors.find(({ id }) => id === filters.doctorId)}
        includesInactive
      />
      <Select label="Show" name="show" defaultValue={filters.view}>
        <Options none="Totals" of={toChoices(VIEWS)} />
      </Select>
    </FilterBar>
  );
}
