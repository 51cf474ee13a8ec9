import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { Input, Select, TextArea } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { filterActive, Options, toChoices } from '@/components/ui/options';
import { ZoneSelect } from '@/components/ui/zone-select';
import type { Named } from '@/lib/company/choices';
import { toFeet } from '@/lib/geography/distance';
import { STATES } from '@/lib/geography/states';
import { LONGEST_IN_SITE } from '@/lib/hospitals/edit/draft';
import { stampHospital } from '@/lib/hospitals/edit/form-fields';
import type { Hospital } from '@/lib/hospitals/hospital';
import { coordinatesWords } from '@/lib/hospitals/location/coordinates';
import { pointOf } from '@/lib/hospitals/place';
import { type HospitalAction, HospitalForm } from './hospital-form';

interface Props {
  /** Missing for a new one. */
  hospital?: Hospital;
  isLocked: boolean;
  /** The company's. */
  radius: number;
  regions: Named[];
  action: HospitalAction;
}

export function HospitalSheet({ hospital, isLocked, radius, regions, action }: Props): ReactNode {
  const point = hospital && pointOf(hospital.latitude, hospital.longitude);
  const choices = filterActive(regions, hospital?.region_id);

  return (
    <HospitalForm
      label={hospital ? 'Edit' : 'Add a hospital'}
      variant="primary"
      size="small"
      title={hospital?.name ?? 'Add a hospital'}
      submit="Save"
      action={action}
      values={{ hospital: hospital?.id, seen: hospital && stampHospital(hospital) }}
    >
      {isLocked && (
        <Notice tone="neutral">
          The grayed fields are When I Work's until the cutover. Change them there.
        </Notice>
      )}

      <fieldset disabled={isLocked} className="flex min-w-0 flex-col gap-3">
        <Input
          label="Name"
          name="name"
          defaultValue={hospital?.name}
          maxLength={LONGEST_IN_SITE.name}
          required
        />
        <Input
          label="Address"
          name="address"
          defaultValue={hospital?.address}
          maxLength={LONGEST_IN_SITE.address}
          placeholder="Street, town, state and ZIP code"
          hint="Its ZIP code gives the time zone, the state and distances."
        />
        <Input
          label="Coordinates"
          name="coordinates"
          defaultValue={point ? coordinatesWords(point) : ''}
          maxLength={LONGEST_IN_SITE.coordinates}
          autoComplete="off"
          hint="Paste them from a map, or its link. Only these can show that a punch was on site."
        />
        {choices.length > 0 && (
          <Select
            label="Region"
            name="region"
            defaultValue={hospital?.region_id ?? ''}
            hint="The one that you choose is the default for new shifts here."
          >
            <Options none="None" of={choices} />
          </Select>
        )}
        <TextArea
          label="About, for doctors"
          name="description"
          defaultValue={hospital?.description}
          maxLength={LONGEST_IN_SITE.description}
        />
        <Checkbox label="Active" name="is_active" defaultChecked={hospital?.is_active ?? true} />
      </fieldset>

      <div className="grid grid-pairs gap-3">
        <Select label="State" name="state" defaultValue={hospital?.state}>
          <Options none="Automatic" of={toChoices(STATES)} />
        </Select>
        <ZoneSelect
          name="zone"
          none="Automatic"
          chosen={hospital?.is_zone_chosen ? hospital.time_zone : null}
        />
        <Input
          label="Radius (feet)"
          type="number"
          name="radius_feet"
          min={30}
          placeholder={String(toFeet(radius))}
          defaultValue={hospital?.radius_metres ? toFeet(hospital.radius_metres) : ''}
        />
      </div>

      <Checkbox
        label="Requires a DEA registration"
        hint="Only doctors with one on file for its state can be booked here."
        name="needs_dea"
        defaultChecked={hospital?.needs_dea}
      />
    </HospitalForm>
  );
}
