import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { filterActive, Options, toChoices } from '@/components/ui/options';
import type { Directory, Named } from '@/lib/company/choices';
import type { DeskFilters } from '@/lib/shifts/desk/filters';
import { STATUS_WORDS } from '@/lib/shifts/status-words';

interface Props {
  filters: DeskFilters;
  query: string;
  isWeek: boolean;
  directory: Pick<Directory, 'regions' | 'positions'>;
  /** The records that the filters name. */
  chosen: Partial<Record<'hospital' | 'doctor', Named>>;
}

const STATUS_CHOICES = toChoices({
  unapproved: 'To approve',
  requested: "Hospitals' requests",
  ...STATUS_WORDS,
});

export function DeskFilterBar({ filters, query, isWeek, directory, chosen }: Props): ReactNode {
  const typeAhead = (label: string, name: 'hospital' | 'doctor'): ReactNode => (
    <RecordField
      kind={`${name}s`}
      label={label}
      name={name}
      none="Any"
      defaultValue={chosen[name]}
      includesInactive
    />
  );

  const choice = (label: string, name: 'region' | 'position'): ReactNode => (
    <Select label={label} name={name} defaultValue={filters[name]}>
      <Options none="Any" of={filterActive(directory[`${name}s`], filters[name])} />
    </Select>
  );

  const { to, status, hospital, doctor, region, position } = filters;
  const narrowing = [!isWeek && to, status, hospital, doctor, region, position];

  return (
    <FilterBar path="/admin/shifts" query={query} narrowing={narrowing}>
      <Input label={isWeek ? 'Week of' : 'From'} type="date" name="from" defaultValue={filters.from} />
      {isWeek ? (
        <input type="hidden" name="view" value="week" />
      ) : (
        <Input label="To" type="date" name="to" defaultValue={filters.to} />
      )}
      {filters.import && <input type="hidden" name="import" value={filters.import} />}
      <Select label="Status" name="status" defaultValue={filters.status}>
        <Options none="Any" of={STATUS_CHOICES} />
      </Select>
      {typeAhead('Hospital', 'hospital')}
      {typeAhead('Doctor', 'doctor')}
      {choice('Region', 'region')}
      {choice('Position', 'position')}
    </FilterBar>
  );
}
