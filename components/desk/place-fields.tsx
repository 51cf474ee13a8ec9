import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Select } from '@/components/ui/field';
import { filterActive, Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import type { Shift } from '@/lib/shifts/shift';

interface Props {
  shift: Shift;
  hospital?: Named;
  regions: Named[];
}

/** Where a shift is, for the office to edit. */
export function PlaceFields({ shift, hospital, regions }: Props): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <RecordField
        kind="hospitals"
        label="Hospital"
        name="hospital_id"
        none="To be confirmed"
        defaultValue={hospital}
      />
      <Select label="Region" name="region_id" defaultValue={shift.region_id ?? ''}>
        <Options none="None" of={filterActive(regions, shift.region_id)} />
      </Select>
    </div>
  );
}
