'use client';

import { type ReactNode, use } from 'react';
import { Button, type Look } from '@/components/ui/button';
import { OpenTask, TASK_WORDS, type Task } from './task';

export function StaffingButton({
  kind,
  shiftId,
  variant = 'secondary',
}: Task & Pick<Look, 'variant'>): ReactNode {
  const open = use(OpenTask);

  return (
    <Button variant={variant} size="small" onClick={() => open({ kind, shiftId })}>
      {TASK_WORDS[kind]}
    </Button>
  );
}
