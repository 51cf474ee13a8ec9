import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { ActionButton } from '@/components/ui/forms/action-button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Notice } from '@/components/ui/notice';

interface Props {
  address: string;
  hasAnother: boolean;
  sendCode: FormAction;
  confirm: FormAction;
}

export function NewAddressCard({ address, hasAnother, sendCode, confirm }: Props): ReactNode {
  return (
    <Card title="Confirm your new address">
      <p className="wrap-anywhere text-sm">
        When I Work now has <strong>{address}</strong> for you. You are an admin, so it signs you in only once
        you have confirmed it. If it is not yours, correct it there.
      </p>
      {!hasAnother && (
        <Notice tone="warning">Do this before you sign out. No other address signs you in.</Notice>
      )}

      <ActionButton size="normal" action={sendCode} values={{ email: address }}>
        Send a code
      </ActionButton>

      <ActionForm
        action={confirm}
        values={{ email: address }}
        className="grid grid-cols-[1fr_auto] items-end gap-2"
      >
        <Input label="Code" name="code" inputMode="numeric" autoComplete="one-time-code" required />
        <SubmitButton>Confirm address</SubmitButton>
      </ActionForm>
    </Card>
  );
}
