'use client';

import {
  type ComponentProps,
  createContext,
  type Dispatch,
  type ReactNode,
  type SetStateAction,
  use,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { classes } from '@/components/ui/classes';
import { DismissButton } from '@/components/ui/dismiss-button';
import { ActionButton } from '@/components/ui/forms/action-button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';

// A refusal comes with the page as it now is, on which its form may be gone. These forms then leave it with the page.
// So does a sheet or a button that has something to say of a change that went through.

interface Message {
  formId: string;
  text: string;
  isProblem: boolean;
  /** Its form cannot show it. */
  isLeft: boolean;
}

const SetMessage = createContext<Dispatch<SetStateAction<Message | undefined>>>(() => {});

export function KeptReplies({ children }: { children: ReactNode }): ReactNode {
  const [message, setMessage] = useState<Message>();

  return (
    <SetMessage value={setMessage}>
      {children}

      {message?.isLeft && (
        <div
          className={classes(
            'fixed inset-x-4 bottom-tab-bar z-30 mx-auto mb-3 max-w-lg animate-rise rounded-control border border-current shadow-lg',
            message.isProblem ? 'text-danger' : 'text-info',
          )}
        >
          <Notice tone={message.isProblem ? 'danger' : 'info'}>
            <p className="pr-8">{message.text}</p>
          </Notice>
          <DismissButton onClick={() => setMessage(undefined)} />
        </div>
      )}
    </SetMessage>
  );
}

export function KeptForm({ action, ...props }: ComponentProps<typeof ActionForm>): ReactNode {
  return <ActionForm action={useKeptAction(action, 'any')} {...props} />;
}

export function KeptSheetForm({ action, ...props }: ComponentProps<typeof SheetForm>): ReactNode {
  return <SheetForm action={useKeptAction(action, 'problem')} {...props} />;
}

/** It sits in a row of buttons, which has no room for a sentence. */
export function KeptButton({ action, ...props }: ComponentProps<typeof ActionButton>): ReactNode {
  return <ActionButton action={useKeptAction(action, 'none')} {...props} />;
}

/** `shows` is which replies the form can show by itself. */
function useKeptAction(action: FormAction, shows: 'any' | 'problem' | 'none'): FormAction {
  const setMessage = use(SetMessage);
  const formId = useId();
  const isMounted = useRef(false);

  useEffect(() => {
    isMounted.current = true;

    return () => {
      isMounted.current = false;
      setMessage((message) => (message?.formId === formId ? { ...message, isLeft: true } : message));
    };
  }, [formId, setMessage]);

  return async (form) => {
    const reply = await action(form);

    if (reply && 'question' in reply) return reply;

    if (reply && 'problem' in reply) {
      const isLeft = shows === 'none' || !isMounted.current;

      setMessage({ formId, text: reply.problem, isProblem: true, isLeft });
      return shows === 'none' ? undefined : reply;
    }

    const isLeft = reply && shows !== 'any';

    setMessage(isLeft ? { formId, text: reply.done, isProblem: false, isLeft } : undefined);
    return isLeft ? undefined : reply;
  };
}
