import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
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
  /** What the edit would end here, or may undo in the system of record. */
  warning?: string;
  /** The fields for where it is. Without them, it stays where it is. */
  children?: ReactNode;
}

export function EditShiftForm({ shift, positions, action, warning, children }: Props): ReactNode {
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
      {warning && <Notice tone="warning">{warning}</Notice>}
      {children}
      <ShiftFields positions={positions} day={sketch.day} sketch={sketch} />
    </SheetForm>
  );
}
