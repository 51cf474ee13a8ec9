import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { Checkbox } from '@/components/ui/choice';
import { Input, TextArea } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheet-form';
import { ZoneSelect } from '@/components/ui/zone-select';
import type { Hospital } from '@/lib/hospitals/hospital';

interface Props {
  /** Missing for a new one. */
  hospital?: Hospital;
  isLocked: boolean;
  /** The company's. */
  radius: number;
  action: FormAction;
}

export function HospitalSheet({ hospital, isLocked, radius, action }: Props): ReactNode {
  return (
    <SheetForm
      label={hospital ? 'Edit' : 'Add a hospital'}
      variant="primary"
      size="small"
      title={hospital?.name ?? 'Add a hospital'}
      submit="Save"
      action={action}
      values={{ hospital: hospital?.id }}
    >
      {isLocked && (
        <Notice tone="neutral">
          The greyed fields are When I Work's until the cutover. Change them there.
        </Notice>
      )}

      <fieldset disabled={isLocked} className="flex min-w-0 flex-col gap-3">
        <Input label="Name" name="name" defaultValue={hospital?.name} maxLength={100} required />
        <Input
          label="Address"
          name="address"
          defaultValue={hospital?.address}
          maxLength={300}
          placeholder="Street, town, state"
        />
        <div className="grid grid-cols-2 gap-3">
          <Input label="Latitude" name="latitude" defaultValue={hospital?.latitude ?? ''} />
          <Input label="Longitude" name="longitude" defaultValue={hospital?.longitude ?? ''} />
        </div>
        <TextArea
          label="About, for doctors"
          name="description"
          defaultValue={hospital?.description}
          maxLength={2000}
        />
        <Checkbox label="Active" name="is_active" defaultChecked={hospital?.is_active ?? true} />
      </fieldset>

      <div className="grid grid-cols-2 gap-3">
        <ZoneSelect
          name="zone"
          none="From its position"
          chosen={hospital?.is_zone_chosen ? hospital.time_zone : null}
        />
        <Input
          label="Radius (metres)"
          type="number"
          name="radius"
          min={10}
          placeholder={String(radius)}
          defaultValue={hospital?.radius_metres ?? ''}
        />
      </div>
    </SheetForm>
  );
}
