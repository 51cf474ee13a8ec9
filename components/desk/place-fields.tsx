import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Select } from '@/components/ui/field';
import { filterActive, Options } from '@/components/ui/options';
import type { Directory } from '@/lib/company/choices';
import type { Shift } from '@/lib/shifts/shift';

/** Where a shift is, for the office to edit. */
export function PlaceFields({ directory, shift }: { directory: Directory; shift: Shift }): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <RecordField
        kind="hospitals"
        label="Hospital"
        name="hospital_id"
        none="To be confirmed"
        defaultValue={directory.hospitals.find(({ id }) => id === shift.hospital_id)}
      />
      <Select label="Region" name="region_id" defaultValue={shift.region_id ?? ''}>
        <Options none="None" of={filterActive(directory.regions, shift.region_id)} />
      </Select>
    </div>
  );
}
