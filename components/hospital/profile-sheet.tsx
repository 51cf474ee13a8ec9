import type { ReactNode } from 'react';
import { Input, TextArea } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { stampFields } from '@/lib/edits/stamp';
import { LONGEST, type NamedProfile, PROFILE_FIELDS } from '@/lib/hospitals/profile/profile';
import { describePhone } from '@/lib/text/phone';

export function ProfileSheet({ hospital, save }: { hospital: NamedProfile; save: FormAction }): ReactNode {
  const text = (name: keyof typeof LONGEST) => ({
    name,
    defaultValue: hospital[name],
    maxLength: LONGEST[name],
    autoComplete: 'off',
  });

  return (
    <SheetForm
      label="Update profile"
      size="small"
      title={hospital.name}
      submit="Save"
      action={save}
      values={{ hospital: hospital.id, seen: stampFields(hospital, PROFILE_FIELDS) }}
    >
      <p className="text-muted text-sm">
        Every doctor who is offered a shift here can read this, so leave out door codes and passwords.
      </p>

      <Input
        label="Phone"
        type="tel"
        name="phone"
        defaultValue={describePhone(hospital.phone)?.words}
        maxLength={100}
        autoComplete="off"
      />
      <Input label="Contact" placeholder="Name and role" {...text('contact')} />
      <TextArea label="Where to park" {...text('parking')} />
      <Input label="Whom to ask for" {...text('ask_for')} />
      <Input label="Species" {...text('species')} />

      <Input label="Software" {...text('software')} />
      <Input
        label="Appointment length (minutes)"
        name="appointment_minutes"
        inputMode="numeric"
        defaultValue={hospital.appointment_minutes ?? ''}
        autoComplete="off"
      />
    </SheetForm>
  );
}
