import type { ComponentProps, ReactNode } from 'react';
import { NewShiftFields } from '@/components/desk/new-shift-fields';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Sheet } from '@/components/ui/sheets/sheet';
import { SheetFooter } from '@/components/ui/sheets/sheet-footer';
import type { Spot } from '@/lib/shifts/grid/grid';
import { useGrid } from './context';

export type FormSetting = Pick<ComponentProps<typeof NewShiftFields>, 'directory' | 'weekStartsOn'>;

interface Props {
  /** The cell that was pressed. */
  spot?: Spot;
  form: FormSetting;
  action: FormAction;
  onClose(): void;
}

/** One for the whole grid. It starts from the cell's day, and its doctor or hospital. */
export function CreateSheet({ spot, form, action, onClose }: Props): ReactNode {
  const { grid } = useGrid();

  const row = grid.rows.find(({ key }) => key === spot?.row);
  const record = typeof row?.key === 'number' ? { id: row.key, name: row.name, is_active: true } : undefined;
  const whose = grid.view === 'doctors' ? { doctor: record } : { hospital: record };

  return (
    <Sheet title="New shift" isOpen={spot !== undefined} onClose={onClose}>
      {spot && (
        <ActionForm action={action} values={{ stay: 'yes' }} onDone={onClose}>
          <NewShiftFields {...form} {...whose} day={spot.day} />
          <SheetFooter>
            <SubmitButton size="large">Create</SubmitButton>
          </SheetFooter>
        </ActionForm>
      )}
    </Sheet>
  );
}
