'use client';

import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import { ActionForm, type FormAction, type Reply } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { TimeOfDay } from '@/lib/time/time-of-day';

interface Props {
  saved?: { from: TimeOfDay; until: TimeOfDay; zoneName: string };
  save: FormAction;
}

export function QuietHoursForm({ saved, save }: Props): ReactNode {
  function saveInOwnZone(form: FormData): Promise<Reply> {
    form.set('zone', Intl.DateTimeFormat().resolvedOptions().timeZone);

    return save(form);
  }

  return (
    <ActionForm id="quiet-hours" action={saveInOwnZone} className="flex flex-col gap-3">
      <Fields key={JSON.stringify(saved)} saved={saved} />
    </ActionForm>
  );
}

function Fields({ saved }: Pick<Props, 'saved'>): ReactNode {
  const [isOn, setOn] = useState(saved !== undefined);

  return (
    <>
      <Checkbox
        label="Quiet hours"
        hint="Notifications wait until they end. A call for cover, or a change to a shift within a day, still comes."
        name="quiet"
        defaultChecked={saved !== undefined}
        onChange={({ target }) => setOn(target.checked)}
      />

      {isOn && (
        <div className="grid grid-cols-[repeat(auto-fit,minmax(min(8rem,100%),1fr))] gap-3">
          <Input label="From" name="from" type="time" required defaultValue={saved?.from ?? '22:00'} />
          <Input label="Until" name="until" type="time" required defaultValue={saved?.until ?? '07:00'} />
        </div>
      )}
      {isOn && saved && (
        <p className="text-muted text-xs">{`In ${saved.zoneName}. Saving uses this device's time zone.`}</p>
      )}

      {(isOn || saved) && (
        <SubmitButton variant="secondary" className="max-w-full self-start">
          Save quiet hours
        </SubmitButton>
      )}
    </>
  );
}
