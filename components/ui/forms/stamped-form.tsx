'use client';

import { type ComponentProps, type ReactNode, useState } from 'react';
import { ActionForm } from './action-form';

interface Props
  extends Pick<ComponentProps<typeof ActionForm>, 'action' | 'values' | 'draftKey' | 'className'> {
  /** The stamp of the values that the fields are filled from. */
  seen: string;
  /** The button, which keeps the focus when the fields are filled afresh. */
  submit: ReactNode;
  children: ReactNode;
}

/**
 * A form that stays on its page. Its fields and their stamp follow the page together until something is typed, and then
 * stay as they were until it has been saved.
 */
export function StampedForm({ seen, submit, children, ...form }: Props): ReactNode {
  const [held, setHeld] = useState<Pick<Props, 'seen' | 'children'>>();
  const shown = held ?? { seen, children };

  return (
    <ActionForm {...form} onDone={() => setHeld(undefined)}>
      <div key={shown.seen} className="contents" onChange={() => setHeld(shown)}>
        <input type="hidden" name="seen" value={shown.seen} />
        {shown.children}
      </div>
      {submit}
    </ActionForm>
  );
}
