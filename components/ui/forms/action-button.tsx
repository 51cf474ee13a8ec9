import type { ComponentProps, ReactNode } from 'react';
import type { Look } from '../button';
import { ActionForm } from './action-form';
import { SubmitButton } from './submit-button';

type Props = Look &
  Pick<ComponentProps<typeof ActionForm>, 'action' | 'values' | 'children'> & { disabled?: boolean };

/** A form that is nothing but its button. */
export function ActionButton({
  action,
  values,
  variant = 'secondary',
  size = 'small',
  ...button
}: Props): ReactNode {
  return (
    <ActionForm action={action} values={values} className="flex flex-col items-start gap-2">
      <SubmitButton variant={variant} size={size} {...button} />
    </ActionForm>
  );
}
