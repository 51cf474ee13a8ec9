'use client';

import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button, type Look } from '../button';
import { ActionForm } from '../forms/action-form';
import { SubmitButton } from '../forms/submit-button';
import { findPageBeforeUpgrade } from '../forms/upgrade';
import { Sheet } from './sheet';
import { SheetFooter } from './sheet-footer';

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

  const button = useRef<HTMLButtonElement>(null);
  const sent = (opened ?? { values }).values;

  // Only the edited fields are put back, so they are worth keeping although a colleague has changed what was seen.
  const draftKey = JSON.stringify([title, sent && { ...sent, seen: undefined }]);

  // It opens again after an upgrade, unless its other values say that the record has changed since.
  useEffect(() => {
    const hasDraft = findPageBeforeUpgrade()?.drafts.some(([key]) => key === draftKey);
    if (hasDraft && button.current?.offsetParent) button.current.click();
  }, [draftKey]);

  return (
    <>
      <Button ref={button} variant="secondary" {...look} onClick={() => setOpened({ values })}>
        {label}
      </Button>
      <Sheet title={title} isOpen={opened !== undefined} onClose={close}>
        <ActionForm action={action} values={opened?.values} draftKey={draftKey} onDone={close}>
          {children}
          <SheetFooter>
            <SubmitButton size="large" variant={isDangerous ? 'danger' : 'primary'}>
              {submit}
            </SubmitButton>
          </SheetFooter>
        </ActionForm>
      </Sheet>
    </>
  );
}
