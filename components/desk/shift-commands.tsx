import type { ReactNode } from 'react';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Directory, Named } from '@/lib/company/choices';
import type { CommandName } from '@/lib/shifts/desk/commands';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { DeskShift } from '@/lib/shifts/desk/list';
import type { ShiftChange } from '@/lib/shifts/desk/request-warnings';
import { COMMAND_WORDS, CommandFields } from './command-fields';
import { EditShiftForm } from './edit-shift-form';
import { PlaceFields } from './place-fields';
import { SeriesSheetForm } from './series-sheet-form';

interface Props {
  shift: DeskShift;
  directory: Pick<Directory, 'regions' | 'positions'>;
  hospital?: Named;
  command: FormAction;
  edit: FormAction;
  /** What a change would end here, or may undo in the system of record. */
  findWarning(change: ShiftChange): string | undefined;
  /** The ways to give it a doctor. */
  staffing: ReactNode;
}

/** The commands that make sense for a shift as it stands. The use cases still have the last word. */
export function ShiftCommands({
  shift,
  directory,
  hospital,
  command,
  edit,
  findWarning,
  staffing,
}: Props): ReactNode {
  const { doctor_id, is_published, approved_at, manual_status, clocked_in_at } = shift;

  const SeriesOrPlainForm = shift.series_id ? SeriesSheetForm : SheetForm;

  const asked = (name: CommandName, Form = SheetForm): ReactNode => (
    <Form
      size="small"
      label={COMMAND_WORDS[name]}
      title={`${COMMAND_WORDS[name]}?`}
      submit="Confirm"
      isDangerous={name === 'cancel'}
      action={command}
      values={{ command: name, shift: writeShiftItem(shift), warned: findWarning(name) && 'yes' }}
    >
      <ShiftSummary shift={shift} />
      {findWarning(name) && <Notice tone="warning">{findWarning(name)}</Notice>}
      <CommandFields command={name} />
    </Form>
  );

  const atOnce = (name: CommandName, variant: 'primary' | 'secondary' = 'primary'): ReactNode => (
    <ActionButton variant={variant} action={command} values={{ command: name, shift: writeShiftItem(shift) }}>
      {COMMAND_WORDS[name]}
    </ActionButton>
  );

  return (
    <div className="grid grid-pairs items-start gap-2 border-line border-t pt-3 [&>form:has(>div,>fieldset)]:col-span-full [&>form>button]:w-full">
      {!is_published && atOnce('publish')}
      {is_published && doctor_id && !approved_at && atOnce('approve')}

      <EditShiftForm
        shift={shift}
        positions={directory.positions}
        action={edit}
        warning={findWarning('edit')}
        sheet={SeriesOrPlainForm}
      >
        <PlaceFields shift={shift} hospital={hospital} regions={directory.regions} />
      </EditShiftForm>

      {staffing}
      {!clocked_in_at && doctor_id && asked('unassign')}
      {!clocked_in_at && is_published && asked('unpublish')}
      {!clocked_in_at && atOnce(shift.needs_approval ? 'clear_by_request' : 'mark_by_request', 'secondary')}
      {asked('set_status')}
      {manual_status && asked('clear_status')}
      {!clocked_in_at && asked('cancel', SeriesOrPlainForm)}
    </div>
  );
}
