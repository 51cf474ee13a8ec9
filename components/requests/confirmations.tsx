'use client';

import { type ComponentProps, createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { Button, type Look } from '@/components/ui/button';
import { ActionForm, type Reply } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Notice } from '@/components/ui/notice';
import { Sheet } from '@/components/ui/sheets/sheet';
import { SheetFooter } from '@/components/ui/sheets/sheet-footer';

/** A stale refusal closes the sheet, and is shown above the page as it now is. */
export type ConfirmReply = Reply | { problem: string; isStale: true };

export type ConfirmAction = (form: FormData) => Promise<ConfirmReply>;

interface Question extends Pick<ComponentProps<typeof ActionForm>, 'values'> {
  title: string;
  action: ConfirmAction;
  /** On the button that sends it. */
  submit?: string;
  isDangerous?: boolean;
  children: ReactNode;
}

const Ask = createContext<(question: Question) => void>(() => {});

/**
 * A page's one sheet. The page updates live, so the sheet keeps the words and the terms that it was opened with, and
 * outlasts the button that opened it.
 */
export function Confirmations({ header, children }: { header: ReactNode; children: ReactNode }): ReactNode {
  const [question, setQuestion] = useState<Question>();
  const [refusal, setRefusal] = useState<string>();
  const close = (): void => setQuestion(undefined);

  function ask(next: Question): void {
    setRefusal(undefined);
    setQuestion(next);
  }

  async function confirm(form: FormData): Promise<Reply> {
    const reply = await question?.action(form);
    if (!reply || !('isStale' in reply)) return reply;

    setRefusal(reply.problem);
    return undefined;
  }

  return (
    <Ask value={ask}>
      {header}
      {refusal && !question && <StaleNotice>{refusal}</StaleNotice>}
      {children}

      <Sheet title={question?.title ?? ''} isOpen={question !== undefined} onClose={close}>
        <ActionForm action={confirm} values={question?.values} onDone={close}>
          {question?.children}
          <SheetFooter>
            <SubmitButton size="large" variant={question?.isDangerous ? 'danger' : 'primary'}>
              {question?.submit ?? 'Confirm'}
            </SubmitButton>
          </SheetFooter>
        </ActionForm>
      </Sheet>
    </Ask>
  );
}

export function useConfirmation(): (question: Question) => void {
  return use(Ask);
}

export function ConfirmButton({
  label,
  variant,
  size,
  className,
  ...question
}: Question & Look & { label: ReactNode }): ReactNode {
  const ask = useConfirmation();

  return (
    <Button variant={variant} size={size} className={className} onClick={() => ask(question)}>
      {label}
    </Button>
  );
}

function StaleNotice({ children }: { children: string }): ReactNode {
  const notice = useRef<HTMLDivElement>(null);

  // A frame later, since the closing sheet first scrolls back to its button.
  useEffect(() => {
    requestAnimationFrame(() => notice.current?.scrollIntoView({ block: 'nearest' }));
  }, []);

  return (
    <div ref={notice}>
      <Notice tone="danger">{children}</Notice>
    </div>
  );
}
