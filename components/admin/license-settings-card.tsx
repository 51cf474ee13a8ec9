import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { StampedForm } from '@/components/ui/forms/stamped-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { Company } from '@/lib/company/company';
import { stampFields } from '@/lib/edits/stamp';
import type { Unlicensed } from '@/lib/people/count-unlicensed';
import { countOf } from '@/lib/words';

interface Props {
  company: Company;
  unlicensed: Unlicensed;
  action: FormAction;
}

export function LicenseSettingsCard({ company, unlicensed, action }: Props): ReactNode {
  const { doctors, shifts } = unlicensed;

  return (
    <Card title="Licenses">
      <p className="-mt-2 text-muted text-sm">
        {doctors + shifts === 0
          ? 'Every active doctor has a license on file.'
          : `No license is on file for ${countOf(doctors, 'active doctor')}, with ${countOf(shifts, 'booked shift')}.`}
      </p>

      <StampedForm
        action={action}
        draftKey="license-settings"
        seen={stampFields(company, ['requires_license'])}
        submit={<SubmitButton className="self-start">Save license setting</SubmitButton>}
      >
        <Checkbox
          label="Require a license on file"
          hint="A doctor with none cannot be booked. One who has any is always held to the states and dates on file."
          name="requires_license"
          defaultChecked={company.requires_license}
        />
      </StampedForm>
    </Card>
  );
}
