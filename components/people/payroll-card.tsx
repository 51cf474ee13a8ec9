import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { StampedForm } from '@/components/ui/forms/stamped-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { isImported, type Mode } from '@/lib/company/mode';
import { stampFields } from '@/lib/edits/stamp';
import { LONGEST_EMPLOYEE_CODE } from '@/lib/people/payroll-identity';
import type { Person } from '@/lib/people/person';

interface Props {
  person: Person;
  mode: Mode;
  action: FormAction;
}

export function PayrollCard({ person, mode, action }: Props): ReactNode {
  const isLocked = isImported(mode, person);

  return (
    <Card title="Payroll">
      <StampedForm
        action={action}
        values={{ person: person.id }}
        draftKey={`payroll-${person.id}`}
        seen={stampFields(person, ['employee_code', 'last_name', 'is_overtime_exempt'])}
        submit={
          <SubmitButton variant="secondary" size="small" className="self-start">
            Save payroll details
          </SubmitButton>
        }
      >
        <fieldset disabled={isLocked} className="flex min-w-0 flex-col gap-4">
          <Input
            label="Employee code"
            name="employee_code"
            defaultValue={person.employee_code}
            maxLength={LONGEST_EMPLOYEE_CODE}
            autoComplete="off"
          />
          <Input
            label="Last name, for payroll files"
            name="last_name"
            defaultValue={person.last_name}
            placeholder={person.name.split(',')[0]?.trim().split(' ').at(-1)}
            hint={
              isLocked
                ? "These two are When I Work's until the cutover. Change them there."
                : 'How their name ends. Empty means its last word.'
            }
            autoComplete="off"
          />
        </fieldset>

        <Checkbox
          label="Exempt from overtime"
          hint="All their hours count as regular."
          name="is_overtime_exempt"
          defaultChecked={person.is_overtime_exempt}
        />
      </StampedForm>
    </Card>
  );
}
