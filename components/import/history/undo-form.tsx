'use client';

import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { announceUndo } from './undo-news';

interface Props {
  importId: number;
  action: FormAction;
  children: ReactNode;
}

export function UndoForm({ importId, action, children }: Props): ReactNode {
  return (
    <ActionForm
      action={action}
      values={{ import: importId }}
      onDone={() => announceUndo(importId)}
      className="flex flex-col gap-3"
    >
      {children}
    </ActionForm>
  );
}
