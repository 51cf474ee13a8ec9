import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { SubmitButton } from '@/components/ui/submit-button';
import { MAIL_KINDS } from '@/lib/mail/kinds';
import { listMailChoices } from './mail-choices';

interface Props {
  muted: string[];
  hasRequests: boolean;
  save: FormAction;
}

export function MailCard({ muted, hasRequests, save }: Props): ReactNode {
  return (
    <Card title="E-mail me when">
      <ActionForm
        action={save}
        values={hasRequests ? { requests: 'shown' } : {}}
        className="flex flex-col items-start gap-2"
      >
        <div>
          {listMailChoices(hasRequests).map((kind) => (
            <Checkbox
              key={kind}
              label={MAIL_KINDS[kind]}
              name="wanted"
              value={kind}
              defaultChecked={!muted.includes(kind)}
            />
          ))}
        </div>
        <SubmitButton>Save choices</SubmitButton>
      </ActionForm>
    </Card>
  );
}
