import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Named } from '@/lib/company/choices';
import { pick } from '@/lib/records';
import { withQuery } from '@/lib/requests/with-query';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import { toSketch } from '@/lib/shifts/desk/sketch';
import type { ShiftDetails } from '@/lib/shifts/details';
import { ShiftFields } from './shift-fields';

interface Props {
  shift: ShiftDetails;
  positions: Named[];
  action: FormAction;
  /** What the edit would end here, or may undo in the system of record. */
  warning?: string;
  /** Stands in for the plain sheet. */
  sheet?: ComponentType<ComponentProps<typeof SheetForm>>;
  /** The office's fields for where it is. Without them, it stays where it is and requires what it did. */
  children?: ReactNode;
}

export function EditShiftForm({
  shift,
  positions,
  action,
  warning,
  sheet: Form = SheetForm,
  children,
}: Props): ReactNode {
  const sketch = toSketch(shift);
  const fixed = children
    ? {}
    : { ...pick(sketch, ['hospital_id', 'region_id']), needs_dea: String(shift.needs_dea) };

  return (
    <Form
      label="Edit"
      size="small"
      title="Edit shift"
      submit="Save"
      action={action}
      values={{ shift: writeShiftItem(shift), seen: withQuery('', sketch), ...fixed }}
    >
      {warning && <Notice tone="warning">{warning}</Notice>}
      {children}
      <ShiftFields positions={positions} day={sketch.day} sketch={sketch} />
      {children && (
        <Checkbox label="Requires DEA registration" name="needs_dea" defaultChecked={shift.needs_dea} />
      )}
    </Form>
  );
}
