'use client';

import { X } from 'lucide-react';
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
import { ActionButton } from '@/components/ui/action-button';
import { ActionForm, type FormAction } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheet-form';

// A refusal comes with the page as it now is, on which its form may be gone. These forms then leave it with the page.

interface Problem {
  formId: string;
  text: string;
  /** Its form cannot show it. */
  isLeft: boolean;
}

const SetProblem = createContext<Dispatch<SetStateAction<Problem | undefined>>>(() => {});

export function KeptReplies({ children }: { children: ReactNode }): ReactNode {
  const [problem, setProblem] = useState<Problem>();

  return (
    <SetProblem value={setProblem}>
      {children}

      {problem?.isLeft && (
        <div className="fixed inset-x-4 bottom-tab-bar z-30 mx-auto mb-3 max-w-lg animate-rise rounded-control border border-danger shadow-lg">
          <Notice tone="danger">
            <p className="pr-8">{problem.text}</p>
          </Notice>
          <button
            type="button"
            aria-label="Dismiss"
            onClick={() => setProblem(undefined)}
            className="absolute top-0 right-0 grid size-11 place-items-center text-danger"
          >
            <X aria-hidden className="size-5" />
          </button>
        </div>
      )}
    </SetProblem>
  );
}

export function KeptForm({ action, ...props }: ComponentProps<typeof ActionForm>): ReactNode {
  return <ActionForm action={useKeptAction(action, { hasRoom: true })} {...props} />;
}

export function KeptSheetForm({ action, ...props }: ComponentProps<typeof SheetForm>): ReactNode {
  return <SheetForm action={useKeptAction(action, { hasRoom: true })} {...props} />;
}

/** It sits in a row of buttons, which has no room for a sentence. */
export function KeptButton({ action, ...props }: ComponentProps<typeof ActionButton>): ReactNode {
  return <ActionButton action={useKeptAction(action, { hasRoom: false })} {...props} />;
}

function useKeptAction(action: FormAction, { hasRoom }: { hasRoom: boolean }): FormAction {
  const setProblem = use(SetProblem);
  const formId = useId();
  const isMounted = useRef(false);

  useEffect(() => {
    isMounted.current = true;

    return () => {
      isMounted.current = false;
      setProblem((problem) => (problem?.formId === formId ? { ...problem, isLeft: true } : problem));
    };
  }, [formId, setProblem]);

  return async (form) => {
    const reply = await action(form);
    const text = reply && 'problem' in reply ? reply.problem : undefined;

    setProblem(text ? { formId, text, isLeft: !hasRoom || !isMounted.current } : undefined);

    return hasRoom ? reply : undefined;
  };
}
