import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { StampedForm } from '@/components/ui/forms/stamped-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { ZoneSelect } from '@/components/ui/zone-select';
import type { Company } from '@/lib/company/company';
import { stampFields } from '@/lib/edits/stamp';
import { toFeet } from '@/lib/geography/distance';
import { describePhone } from '@/lib/text/phone';
import { localTextOf } from '@/lib/time/zones';

const FIELDS = [
  'name',
  'time_zone',
  'phone',
  'email',
  'clock_in_early_minutes',
  'radius_metres',
  'release_notice_hours',
  'reminder_hours',
  'late_after_minutes',
  'status_cutover_at',
  'approves_takes',
] as const;

export function SettingsCard({
  company,
  isOwn,
  action,
}: {
  company: Company;
  isOwn: boolean;
  action: FormAction;
}): ReactNode {
  const cutover = company.status_cutover_at && localTextOf(company.status_cutover_at, company.time_zone);

  const number = (label: string, name: keyof Company, hint: string): ReactNode => (
    <Input
      label={label}
      type="number"
      name={name}
      defaultValue={String(company[name])}
      hint={hint}
      min={0}
      required
    />
  );

  return (
    <Card title="Company">
      <StampedForm
        action={action}
        className="grid gap-4 sm:grid-cols-2"
        seen={stampFields(company, FIELDS)}
        submit={<SubmitButton className="justify-self-start">Save settings</SubmitButton>}
      >
        <fieldset disabled={!isOwn} className="col-span-full grid min-w-0 gap-4 sm:grid-cols-2">
          <Input label="Name" name="name" defaultValue={company.name} maxLength={100} required />
          <ZoneSelect name="zone" chosen={company.time_zone} />
        </fieldset>

        <Input
          label="Office phone"
          type="tel"
          name="phone"
          defaultValue={describePhone(company.phone)?.words}
          hint="Shown wherever a screen or a mail says to call the office."
        />
        <Input
          label="Office e-mail"
          type="email"
          name="email"
          defaultValue={company.email}
          hint="Shown with the phone. Anyone can see both on the sign-in page."
        />

        {number(
          'Early clock-in (minutes)',
          'clock_in_early_minutes',
          'How long before a shift its clock-in opens.',
        )}
        <Input
          label="Radius (feet)"
          type="number"
          name="radius_feet"
          defaultValue={toFeet(company.radius_metres)}
          hint="A punch farther than this from its hospital is flagged."
          min={30}
          required
        />
        {number(
          'Release notice (hours)',
          'release_notice_hours',
          'Until how long before it a doctor may give a shift back.',
        )}
        {number('Reminder (hours)', 'reminder_hours', 'How long before a shift its reminder is mailed.')}

        <Input
          label="Late after (minutes)"
          type="number"
          name="late_after_minutes"
          defaultValue={company.late_after_minutes ?? ''}
          hint="The office is mailed if a doctor has not clocked in by then. Empty mails nobody, and Today still shows who is late."
          placeholder="Off"
          min={1}
          max={240}
        />

        <input type="hidden" name="cutover_shown" value={cutover ?? ''} />
        <Input
          label="Time clock counts from"
          type="datetime-local"
          name="cutover"
          defaultValue={cutover ?? ''}
          hint="A shift that starts earlier is never a no-show."
        />

        <div className="col-span-full">
          <Checkbox
            label="Approve takes automatically"
            hint="A shift that a doctor takes in Locum is confirmed at once."
            name="approves_takes"
            defaultChecked={company.approves_takes}
          />
        </div>
      </StampedForm>
    </Card>
  );
}
