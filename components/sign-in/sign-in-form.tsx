'use client';

import { type ReactNode, useActionState, useRef, useState } from 'react';
import { OfficeLinks } from '@/components/shell/office-links';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { explainFailure } from '@/components/ui/forms/action-failure';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { useDraft } from '@/components/ui/forms/upgrade';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';

export interface SignInState {
  email: string;
  isSent?: boolean;
  problem?: string;
}

interface Props {
  company: string;
  next: string;
  step(state: SignInState, form: FormData): Promise<SignInState>;
}

export function SignInForm({ company, next, step }: Props): ReactNode {
  const emailField = useRef<HTMLInputElement>(null);
  const [start, setStart] = useState<SignInState>({ email: '' });

  const [answer, submit] = useActionState(
    (state: SignInState | undefined, form: FormData) =>
      step(state ?? start, form).catch(async (error) => ({
        ...(state ?? start),
        email: String(form.get('email')),
        problem: await explainFailure(error),
      })),
    undefined,
  );
  const { email, isSent, problem } = answer ?? start;

  // The address and the step outlast an upgrade, so the mail that was sent still serves. The code is never stored.
  useDraft(
    'sign-in',
    () => ({ email: emailField.current?.value ?? email, isSent }),
    (draft) => {
      setStart(draft);
      return true;
    },
  );

  const refusal = problem && <Notice tone="danger">{problem}</Notice>;

  if (isSent) {
    return (
      <Card>
        <PageHeader
          title="Check your mail"
          subtitle={`If ${email} belongs to someone here, a link and a code are on their way to it.`}
        />
        <form key="code" action={submit} className="flex flex-col gap-4">
          <input type="hidden" name="email" value={email} />
          <Input
            label="Code"
            name="code"
            inputMode="numeric"
            autoComplete="one-time-code"
            required
            autoFocus
          />
          {refusal}
          <SubmitButton size="large">Sign in</SubmitButton>
        </form>
        <ButtonAnchor href={`/signin?${new URLSearchParams({ next })}`} variant="quiet">
          Start again
        </ButtonAnchor>
        <p className="text-center text-muted text-sm">
          If nothing comes, look in your spam folder or ask the office.
          <OfficeLinks className="-mb-2 justify-center text-accent" />
        </p>
      </Card>
    );
  }

  return (
    <Card>
      <PageHeader
        title="Sign in"
        subtitle={`Use the address that ${company} has for you. There is no password.`}
      />
      <form key="email" action={submit} className="flex flex-col gap-4">
        <input type="hidden" name="next" value={next} />
        <Input
          key={start.email}
          ref={emailField}
          label="E-mail"
          name="email"
          type="email"
          autoComplete="email"
          defaultValue={email}
          required
        />
        {refusal}
        <SubmitButton size="large">Send me a link</SubmitButton>
      </form>
    </Card>
  );
}
