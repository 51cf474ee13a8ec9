'use client';

import type { ComponentProps, ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { Button } from '../button';
import { Spinner } from '../spinner';

/** Shows that its form is on its way, and cannot be pressed again meanwhile. */
export function SubmitButton({ children, disabled, ...props }: ComponentProps<typeof Button>): ReactNode {
  const { pending, data } = useFormStatus();
  const wasPressed = pending && (!props.name || data?.get(props.name) === String(props.value));

  return (
    <Button type="submit" disabled={pending || disabled} {...props}>
      {wasPressed && <Spinner />}
      {children}
    </Button>
  );
}
