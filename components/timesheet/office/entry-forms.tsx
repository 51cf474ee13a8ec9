import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { Entry } from '@/lib/time-clock/entry';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import type { Line } from '@/lib/time-clock/timesheet';
import { KeptButton, KeptSheetForm } from '../kept-replies';
import { minutesWords } from '../line-words';
import { TimeFields } from '../time-fields';

export type EntryActions = Record<'accept' | 'add' | 'adjust' | 'answer' | 'approve' | 'remove', FormAction>;

const WORDS = {
  add: { label: 'Add time', title: 'Add the missing time' },
  adjust: { label: 'Adjust', title: 'Adjust this time' },
  restore: { label: 'Restore', title: 'Restore this time' },
};

/** Adjusts the line's entry, restores it if it is deleted, or adds one if it has none. */
export function TimesForm({ line, actions }: { line: Line; actions: EntryActions }): ReactNode {
  const { entry, shift, doctorId } = line;
  const kind = entry?.deleted_at ? 'restore' : 'adjust';

  return (
    <KeptSheetForm
      size="small"
      {...WORDS[entry ? kind : 'add']}
      submit="Save"
      action={entry ? actions.adjust : actions.add}
      values={entry ? { entry: writeEntryItem(entry) } : { shift: shift?.id, doctor: doctorId }}
    >
      <TimeFields line={line} areTimesRequired />
      <ReasonField />
    </KeptSheetForm>
  );
}

/** Adds another entry to the shift of this one. It starts as what is left of the shift. */
export function AddStintForm({ line, action }: { line: Line; action: FormAction }): ReactNode {
  const { entry, shift, zone, doctorId } = line;
  if (!shift) return null;

  const starts_at = (!entry?.deleted_at && entry?.ends_at) || shift.starts_at;
  const rest = { ...shift, starts_at, ends_at: shift.ends_at > starts_at ? shift.ends_at : starts_at };

  return (
    <KeptSheetForm
      size="small"
      label="Add time"
      title="Add time to this shift"
      submit="Save"
      action={action}
      values={{ shift: shift.id, doctor: doctorId }}
    >
      <p className="-mt-3 text-muted text-sm">
        It becomes an entry of its own, and this one keeps its times.
        {line.isBreakDeducted &&
          ` A gap between the two counts as the break, so this one's ${minutesWords(line.breakMinutes)} would no longer be deducted.`}
      </p>
      <TimeFields line={{ shift: rest, zone }} areTimesRequired />
      <ReasonField />
    </KeptSheetForm>
  );
}

function ReasonField(): ReactNode {
  return (
    <TextArea
      label="Reason"
      name="reason"
      hint="The doctor sees it. Any punches stay as they were made."
      maxLength={500}
      required
    />
  );
}

export function ApproveButton({ entry, action }: { entry: Entry; action: FormAction }): ReactNode {
  return (
    <KeptButton
      variant={entry.deleted_at ? 'secondary' : 'primary'}
      action={action}
      values={{ entry: writeEntryItem(entry) }}
    >
      {entry.deleted_at ? 'Approve deletion' : 'Approve'}
    </KeptButton>
  );
}

export function DeleteEntryForm({ entry, action }: { entry: Entry; action: FormAction }): ReactNode {
  return (
    <KeptSheetForm
      size="small"
      label="Delete"
      title="Delete this time?"
      submit="Delete it"
      isDangerous
      action={action}
      values={{ entry: writeEntryItem(entry) }}
    >
      <TextArea
        label="Reason"
        name="reason"
        hint="It will not be paid. It stays in the audit trail."
        maxLength={500}
        required
      />
    </KeptSheetForm>
  );
}
