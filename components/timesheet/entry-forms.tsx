import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { Input, TextArea } from '@/components/ui/field';
import { SheetForm } from '@/components/ui/sheet-form';
import type { Shift } from '@/lib/shifts/shift';
import { localTextOf } from '@/lib/time/zones';
import type { Entry } from '@/lib/time-clock/entry';
import { entryItemOf } from '@/lib/time-clock/office/revise';

export type EntryActions = Record<'add' | 'adjust' | 'answer' | 'approve', FormAction>;

interface AdjustProps {
  /** Without one, the form adds the shift's missing time. */
  entry?: Entry;
  shift?: Pick<Shift, 'id' | 'starts_at' | 'ends_at'>;
  zone: string;
  action: FormAction;
}

export function AdjustForm({ entry, shift, zone, action }: AdjustProps): ReactNode {
  const local = (at?: Date): string | undefined => at && localTextOf(at, zone);

  return (
    <SheetForm
      size="small"
      label={entry ? 'Adjust' : 'Add time'}
      title={entry ? 'Adjust this time' : 'Add the missing time'}
      submit="Save"
      action={action}
      values={entry ? { entry: entryItemOf(entry) } : { shift: shift?.id }}
    >
      <div className="grid gap-3 sm:grid-cols-2">
        <Input
          label="Start"
          type="datetime-local"
          name="start"
          defaultValue={local((entry ?? shift)?.starts_at)}
          required
        />
        <Input
          label="End"
          type="datetime-local"
          name="end"
          defaultValue={local(entry?.ends_at ?? shift?.ends_at)}
          required
        />
      </div>
      <TextArea
        label="Reason"
        name="reason"
        hint="The doctor sees it. Any punches stay as they were made."
        maxLength={500}
        required
      />
    </SheetForm>
  );
}

export function DeleteEntryForm({ entry, action }: { entry: Entry; action: FormAction }): ReactNode {
  return (
    <SheetForm
      size="small"
      label="Delete"
      title="Delete this time?"
      submit="Delete it"
      isDangerous
      action={action}
      values={{ entry: entryItemOf(entry) }}
    >
      <TextArea
        label="Reason"
        name="reason"
        hint="It will not be paid. It stays in the audit trail."
        maxLength={500}
        required
      />
    </SheetForm>
  );
}

export function AnswerForm({
  id,
  asked,
  action,
}: {
  id: number;
  asked: string;
  action: FormAction;
}): ReactNode {
  return (
    <SheetForm
      size="small"
      label="Answer"
      title="Answer with no change"
      submit="Send"
      action={action}
      values={{ correction: id }}
    >
      <p className="wrap-anywhere rounded-control bg-sunken p-3 text-sm">{asked}</p>
      <TextArea label="Your answer" name="reason" maxLength={500} required />
    </SheetForm>
  );
}
