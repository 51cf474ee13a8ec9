import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { TextArea } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { StampedForm } from '@/components/ui/forms/stamped-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { Company } from '@/lib/company/company';
import { LONGEST_TIME_OFF_TYPE, MOST_TIME_OFF_TYPES } from '@/lib/company/save-request-settings';
import { stampFields } from '@/lib/edits/stamp';

interface Props {
  company: Company;
  isOwn: boolean;
  action: FormAction;
}

export function RequestSettingsCard({ company, isOwn, action }: Props): ReactNode {
  return (
    <Card title="Requests">
      <StampedForm
        action={action}
        seen={stampFields(company, ['approves_handovers', 'time_off_types'])}
        submit={<SubmitButton className="self-start">Save request settings</SubmitButton>}
      >
        <Checkbox
          label="Handovers need the office's approval"
          hint="Otherwise an offer or a swap is final once the colleague says yes. A shift that is by request always needs approval."
          name="approves_handovers"
          defaultChecked={company.approves_handovers}
        />

        <TextArea
          label="Kinds of time off"
          hint={
            isOwn
              ? `One on each line: at most ${MOST_TIME_OFF_TYPES}, of up to ${LONGEST_TIME_OFF_TYPE} characters. Earlier requests keep theirs.`
              : "These are When I Work's until the cutover."
          }
          name="time_off_types"
          rows={5}
          defaultValue={company.time_off_types.join('\n')}
          disabled={!isOwn}
        />
      </StampedForm>
    </Card>
  );
}
