import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Checkbox } from '@/components/ui/choice';
import { Select } from '@/components/ui/field';
import { filterActive, Options } from '@/components/ui/options';
import type { Directory, Named } from '@/lib/company/choices';
import type { Day } from '@/lib/time/days';
import { ShiftFields } from './shift-fields';

interface Props {
  directory: Pick<Directory, 'regions' | 'positions'>;
  weekStartsOn: number;
  day: Day;
  hospital?: Named;
  doctor?: Named;
}

/** The office's form for a new shift or series, for the action `create`. */
export function NewShiftFields({ directory, weekStartsOn, day, hospital, doctor }: Props): ReactNode {
  return (
    <>
      <RecordField
        kind="hospitals"
        label="Hospital"
        name="hospital_id"
        none="To be confirmed"
        defaultValue={hospital}
      />
      <div className="grid grid-pairs gap-3">
        <RecordField
          kind="doctors"
          label="Doctor"
          name="doctor_id"
          none="Leave it open"
          defaultValue={doctor}
        />
        <Select label="Region" name="region_id">
          <Options none="The hospital's usual" of={filterActive(directory.regions)} />
        </Select>
      </div>

      <ShiftFields positions={directory.positions} day={day} weekStartsOn={weekStartsOn} />

      <div>
        <Checkbox label="Requires DEA registration" name="needs_dea" />
        <Checkbox
          label="By request"
          hint="Doctors ask for it, and the office chooses among them."
          name="needs_approval"
        />
        <Checkbox label="Publish at once" name="publish" />
      </div>
    </>
  );
}
