import type { ReactNode } from 'react';
import { Input, Select } from '@/components/ui/field';
import { choicesOf, Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import type { CommandName } from '@/lib/shifts/desk/commands';
import type { DoctorWarnings } from '@/lib/shifts/desk/doctor-warnings';
import { STATUS_WORDS } from '@/lib/shifts/status-words';
import { DoctorChoice } from './doctor-choice';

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

interface Props {
  command: CommandName;
  doctors: Named[];
  /** For one shift. */
  doctorWarnings?: DoctorWarnings;
}

/** What a command needs to be told, if anything. */
export function CommandFields({ command, doctors, doctorWarnings }: Props): ReactNode {
  const isOfStatus = command === 'set_status' || command === 'clear_status';

  return (
    <>
      {command === 'assign' && <DoctorChoice doctors={doctors} warnings={doctorWarnings} />}
      {command === 'set_status' && (
        <Select label="Status" name="status" required>
          <Options none="Choose" of={choicesOf(STATUS_WORDS)} />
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
