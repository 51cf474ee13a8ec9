import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Named } from '@/lib/company/choices';
import type { ShiftDetails } from '@/lib/shifts/details';
import { countOf } from '@/lib/words';
import { StillBooked } from './still-booked';

interface Props {
  doctorId: number;
  hospitals: Named[];
  /** The doctor's shifts at those hospitals. */
  booked: ShiftDetails[];
  keepAway: FormAction;
  letBack: FormAction;
}

export function KeptAwayCard({ doctorId, hospitals, booked, keepAway, letBack }: Props): ReactNode {
  const add = (
    <SheetForm
      label="Add a hospital"
      size="small"
      title="Keep away from a hospital"
      submit="Keep away"
      action={keepAway}
      values={{ person: doctorId }}
    >
      <RecordField kind="hospitals" label="Hospital" name="hospital" required />
      <p className="text-muted text-sm">
        Its shifts are no longer offered to them in Locum, and cannot be assigned to them. Those that they
        have stay booked. Neither they nor the hospital is told.
      </p>
    </SheetForm>
  );

  return (
    <Card title="Kept away from" aside={add}>
      {hospitals.length === 0 && (
        <p className="text-muted text-sm">No hospital. Only the office sees this.</p>
      )}

      <ul className="flex flex-col gap-1 text-sm empty:hidden">
        {hospitals.map(({ id, name }) => (
          <li key={id} className="flex items-center justify-between gap-2">
            <span className="wrap-anywhere min-w-0">{name}</span>
            <ActionButton action={letBack} values={{ person: doctorId, hospital: id }} variant="quiet">
              Let back
              <span className="sr-only">{` to ${name}`}</span>
            </ActionButton>
          </li>
        ))}
      </ul>

      <StillBooked
        title={`Still booked for ${countOf(booked.length, 'shift')} there`}
        shifts={booked.map((shift) => ({ shift }))}
      />
    </Card>
  );
}
