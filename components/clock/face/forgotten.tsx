import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { OpenClock } from '@/lib/time-clock/clock-state';

interface Props {
  entry: OpenClock;
  finish: FormAction;
}

export function WhenDidYouLeave({ entry, finish }: Props): ReactNode {
  return (
    <Card title="When did you leave?" className="border-warning/50">
      <p className="text-muted text-sm">{`You clocked in ${entry.started} at ${entry.place}, and did not clock out.`}</p>
      <ActionForm
        action={finish}
        values={{ entry: entry.entryId }}
        className="grid grid-cols-[1fr_auto] items-end gap-2"
      >
        <EndField entry={entry} />
        <SubmitButton>Save</SubmitButton>
      </ActionForm>
    </Card>
  );
}

/** For when the shift is over and the timer is still running. */
export function LeftEarlier({ entry, finish }: Props): ReactNode {
  return (
    <SheetForm
      label="I left earlier"
      variant="quiet"
      title="When did you leave?"
      submit="Save"
      action={finish}
      values={{ entry: entry.entryId }}
    >
      <EndField entry={entry} />
    </SheetForm>
  );
}

function EndField({ entry }: { entry: OpenClock }): ReactNode {
  return (
    <Input
      label="Time at the hospital"
      name="end"
      type="datetime-local"
      defaultValue={entry.likelyEnd}
      required
    />
  );
}
