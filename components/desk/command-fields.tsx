import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Checkbox } from '@/components/ui/choice';
import { Input, Select } from '@/components/ui/field';
import { Options, toChoices } from '@/components/ui/options';
import type { CommandName } from '@/lib/shifts/desk/commands';
import { STATUS_WORDS } from '@/lib/shifts/status-words';

export const COMMAND_WORDS: Record<CommandName, string> = {
  approve: 'Approve',
  publish: 'Publish',
  unpublish: 'Unpublish',
  assign: 'Assign',
  unassign: 'Unassign',
  mark_by_request: 'Mark as by request',
  clear_by_request: 'Let doctors take it',
  cancel: 'Cancel shift',
  set_status: 'Set status',
  clear_status: 'Clear manual status',
};

/** What a command needs to be told, if anything. */
export function CommandFields({ command }: { command: CommandName }): ReactNode {
  const isOfStatus = command === 'set_status' || command === 'clear_status';

  return (
    <>
      {command === 'assign' && (
        <>
          <RecordField kind="doctors" label="Doctor" name="doctor" required />
          <Checkbox label="Ask for a second approval" name="second_approval" />
        </>
      )}
      {command === 'set_status' && (
        <Select label="Status" name="status" required>
          <Options none="Choose" of={toChoices(STATUS_WORDS)} />
        </Select>
      )}
      {(isOfStatus || command === 'cancel') && (
        <Input
          label={isOfStatus ? 'Reason' : 'Reason (optional)'}
          name="reason"
          maxLength={500}
          required={isOfStatus}
        />
      )}
    </>
  );
}
