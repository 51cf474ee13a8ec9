import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { SubmitButton } from '@/components/ui/submit-button';
import { MAIL_KIND_NAMES, MAIL_KINDS } from '@/lib/mail/kinds';

export function MailCard({ muted, save }: { muted: string[]; save: FormAction }): ReactNode {
  return (
    <Card title="E-mail me when">
      <ActionForm action={save} className="flex flex-col items-start gap-2">
        <div>
          {MAIL_KIND_NAMES.map((kind) => (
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
