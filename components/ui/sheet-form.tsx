'use client';

import { type ComponentProps, type ReactNode, useState } from 'react';
import { ActionForm } from './action-form';
import { Button, type Look } from './button';
import { Sheet } from './sheet';
import { SubmitButton } from './submit-button';

interface Props extends Look, Pick<ComponentProps<typeof ActionForm>, 'action' | 'values'> {
  /** On the button that opens it. */
  label: ReactNode;
  title: string;
  /** On the button that sends it. */
  submit: string;
  isDangerous?: boolean;
  children?: ReactNode;
}

/** A button that opens a short form or a confirmation, which closes once its action has gone through. */
export function SheetForm({
  label,
  title,
  submit,
  isDangerous,
  action,
  values,
  children,
  ...look
}: Props): ReactNode {
  // The values are those of the moment when it opened, like its fields, however the page behind it changes.
  const [opened, setOpened] = useState<Pick<Props, 'values'>>();
  const close = (): void => setOpened(undefined);

  return (
    <>
      <Button variant="secondary" {...look} onClick={() => setOpened({ values })}>
        {label}
      </Button>
      <Sheet title={title} isOpen={opened !== undefined} onClose={close}>
        <ActionForm action={action} values={opened?.values} onDone={close}>
          {children}
          <SubmitButton size="large" variant={isDangerous ? 'danger' : 'primary'}>
            {submit}
          </SubmitButton>
        </ActionForm>
      </Sheet>
    </>
  );
}
