import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { SheetForm } from '@/components/ui/sheet-form';
import type { Named } from '@/lib/company/choices';
import { pick } from '@/lib/records';
import { withQuery } from '@/lib/requests/with-query';
import { itemOf } from '@/lib/shifts/desk/item';
import { sketchOf } from '@/lib/shifts/desk/sketch';
import type { ShiftDetails } from '@/lib/shifts/details';
import { ShiftFields } from './shift-fields';

interface Props {
  shift: ShiftDetails;
  positions: Named[];
  action: FormAction;
  /** The fields for where it is. Without them, it stays where it is. */
  children?: ReactNode;
}

export function EditShiftForm({ shift, positions, action, children }: Props): ReactNode {
  const sketch = sketchOf(shift);
  const place = children ? {} : pick(sketch, ['hospital_id', 'region_id']);

  return (
    <SheetForm
      label="Edit"
      size="small"
      title="Edit shift"
      submit="Save"
      action={action}
      values={{ shift: itemOf(shift), seen: withQuery('', sketch), ...place }}
    >
      {children}
      <ShiftFields positions={positions} day={sketch.day} sketch={sketch} />
    </SheetForm>
  );
}
