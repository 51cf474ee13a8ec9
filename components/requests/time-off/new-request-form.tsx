'use client';

import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import type { Reply } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';

const SHOWN_MS = 8000;

/** Says for a moment that it went through, since what it added may lie below the screen. */
export function NewRequestForm({
  action,
  done,
  ...sheet
}: ComponentProps<typeof SheetForm> & { done: string }): ReactNode {
  const [isDone, setIsDone] = useState(false);

  useEffect(() => {
    const timer = isDone ? setTimeout(setIsDone, SHOWN_MS, false) : undefined;

    return () => clearTimeout(timer);
  }, [isDone]);

  async function send(form: FormData): Promise<Reply> {
    const reply = await action(form);
    setIsDone(!reply);

    return reply;
  }

  return (
    <>
      <SheetForm {...sheet} className="max-w-full grow px-3! sm:grow-0 sm:px-4!" action={send} />
      {isDone && (
        <div className="pointer-events-none fixed inset-x-4 bottom-tab-bar z-30 mx-auto mb-3 max-w-sm animate-rise rounded-control shadow-lg">
          <Notice tone="good">{done}</Notice>
        </div>
      )}
    </>
  );
}
