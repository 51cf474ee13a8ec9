import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { StampedForm } from '@/components/ui/forms/stamped-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { Company } from '@/lib/company/company';
import type { ImportedPeriod } from '@/lib/company/imported-periods';
import { stampFields } from '@/lib/edits/stamp';
import { PayPeriodFields } from './pay-period-fields';

const FIELDS = [
  'week_starts_on',
  'pay_period',
  'fortnight_starts_on',
  'deducts_breaks',
  'weekly_overtime_minutes',
  'daily_overtime_minutes',
  'daily_double_minutes',
  'adp_company_code',
  'adp_double_time_code',
] as const;

interface Props {
  company: Company;
  /** The latest of When I Work's periods, while it sets them. */
  importedPeriod?: ImportedPeriod;
  action: FormAction;
}

export function PaySettingsCard({ company, importedPeriod, action }: Props): ReactNode {
  return (
    <Card title="Hours and pay">
      <p className="-mt-2 text-muted text-sm">
        A change to the break or to overtime applies to every open pay period, even to entries that are
        already approved. Closed periods are not affected.
      </p>

      <StampedForm
        action={action}
        draftKey="pay-settings"
        className="flex flex-col gap-5"
        seen={stampFields(company, FIELDS)}
        submit={<SubmitButton className="self-start">Save hours and pay</SubmitButton>}
      >
        <PayPeriodFields company={company} importedPeriod={importedPeriod} />

        <Checkbox
          label="Deduct the scheduled break"
          hint="From an entry of 4 hours or more that has no break recorded."
          name="deducts_breaks"
          defaultChecked={company.deducts_breaks}
        />

        <Section
          title="Overtime"
          about="The hours after which it starts. An empty field turns that kind off."
        >
          <div className="grid gap-4 sm:grid-cols-3">
            <Threshold label="Weekly overtime" name="weekly" minutes={company.weekly_overtime_minutes} />
            <Threshold label="Daily overtime" name="daily" minutes={company.daily_overtime_minutes} />
            <Threshold label="Daily double time" name="double" minutes={company.daily_double_minutes} />
          </div>
        </Section>

        <Section
          title="ADP"
          about="Used only in the payroll file for ADP, which cannot be downloaded until the company code is set."
        >
          <div className="grid gap-4 sm:grid-cols-2">
            <Input
              label="ADP company code"
              name="adp_company_code"
              defaultValue={company.adp_company_code}
              hint="Up to 3 letters or digits."
              autoCapitalize="characters"
              autoComplete="off"
            />
            <Input
              label="ADP hours code for double time"
              name="adp_double_time_code"
              defaultValue={company.adp_double_time_code}
              hint="As it is set up in your ADP account."
              autoCapitalize="characters"
              autoComplete="off"
              required
            />
          </div>
        </Section>
      </StampedForm>
    </Card>
  );
}

function Section({
  title,
  about,
  children,
}: {
  title: string;
  about: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="border-line border-t pt-4">
      <h3 className="font-semibold text-sm">{title}</h3>
      <p className="mb-3 text-muted text-xs">{about}</p>
      {children}
    </div>
  );
}

function Threshold({
  label,
  name,
  minutes,
}: {
  label: string;
  name: string;
  minutes: number | null;
}): ReactNode {
  // Two decimals are enough to give the same minutes when the form is saved again.
  const hours = minutes === null ? '' : Number((minutes / 60).toFixed(2));

  return (
    <Input
      label={`${label} (hours)`}
      name={name}
      inputMode="decimal"
      defaultValue={hours}
      placeholder="Off"
      autoComplete="off"
    />
  );
}
