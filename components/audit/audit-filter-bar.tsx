import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { Options, toChoices } from '@/components/ui/options';
import { FIELD_LABELS } from '@/lib/audit/fields';
import type { AuditFilters } from '@/lib/audit/filters';
import { EVENTS } from '@/lib/audit/filters';
import type { RecordKind } from '@/lib/audit/kinds';
import { ORIGINS } from '@/lib/audit/origins';
import type { Named } from '@/lib/company/choices';
import { withQuery } from '@/lib/requests/with-query';
import { capitalised } from '@/lib/words';

interface Props {
  filters: AuditFilters;
  kinds: RecordKind[];
  /** The person whom `filters.actor` names. */
  actor?: Named;
}

export function AuditFilterBar({ filters, kinds, actor }: Props): ReactNode {
  const types = kinds.map(({ table, noun }) => ({ id: table, name: capitalised(noun) }));

  return (
    <FilterBar path="/admin/audit" query={withQuery('', filters)} narrowing={Object.values(filters)}>
      <div className="col-span-full">
        <Input
          label="Doctor, hospital or When I Work id"
          type="search"
          name="q"
          defaultValue={filters.q}
          maxLength={100}
        />
      </div>
      <Select label="Record" name="type" defaultValue={filters.type}>
        <Options none="Any" of={types} />
      </Select>
      <RecordField
        kind="people"
        label="Actor"
        name="actor"
        none="Anyone"
        defaultValue={actor}
        includesInactive
      />
      <Select label="Origin" name="origin" defaultValue={filters.origin}>
        <Options none="Any" of={toChoices(ORIGINS)} />
      </Select>
      <Select label="Event" name="event" defaultValue={filters.event}>
        <Options none="Any" of={EVENTS.map((id) => ({ id, name: capitalised(id) }))} />
      </Select>
      <Select label="Changed field" name="field" defaultValue={filters.field}>
        <Options none="Any" of={toChoices(FIELD_LABELS)} />
      </Select>
      <div className="col-span-full grid min-w-72 grid-pairs gap-2">
        <Input label="From" type="date" name="from" defaultValue={filters.from} />
        <Input label="To" type="date" name="to" defaultValue={filters.to} />
      </div>
      {filters.request && <input type="hidden" name="request" value={filters.request} />}
    </FilterBar>
  );
}
