'use client';

import { type ReactNode, useActionState, useEffect, useRef, useState } from 'react';
import { explainFailure, NO_ANSWER } from './action-failure';
import { readFields, restoreFields } from './form-fields';
import { type Question, type Reply, ReplyNotice } from './reply-notice';
import { RestoredNotice } from './restored-notice';
import { isFromOtherBuild, useDraft } from './upgrade';

export type { Question, Reply };

export type FormAction = (form: FormData) => Promise<Reply>;

interface Props {
  /** For fields that lie outside it. */
  id?: string;
  action: FormAction;
  /** Sent along with the fields. */
  values?: Record<string, string | number | null | undefined>;
  /** Tells it from the page's other forms when what was typed is put back after an upgrade. */
  draftKey?: string;
  onDone?(): void;
  /** What to say when no answer comes. */
  lost?: string;
  className?: string;
  children: ReactNode;
}

/** A form that shows its action's reply, and keeps what was typed when that is a problem or a question. */
export function ActionForm({
  id,
  action,
  values = {},
  draftKey = JSON.stringify([id, values]),
  onDone,
  lost = NO_ANSWER,
  className,
  children,
}: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const keepsFields = useRef(false);
  const edited = useRef(new Set<EventTarget>());
  const isUnanswered = useRef(false);
  const [restored, setRestored] = useState<{ wasUnanswered: boolean }>();

  const [reply, submit] = useActionState(async (_: Reply, data: FormData): Promise<Reply> => {
    const wasUnanswered = isUnanswered.current;
    isUnanswered.current = true;

    let answer: Reply;
    try {
      answer = await action(data);
      isUnanswered.current = false;
    } catch (error) {
      if (isFromOtherBuild(error)) isUnanswered.current = wasUnanswered;
      answer = { problem: await explainFailure(error, lost) };
    }
    setRestored(undefined);

    keepsFields.current = answer !== undefined && !('done' in answer);
    if (!keepsFields.current) edited.current.clear();
    if (!keepsFields.current) onDone?.();

    return answer;
  }, undefined);

  // A question is about the form as it was sent, so it goes when that changes.
  const [withdrawn, setWithdrawn] = useState<Reply>();

  function withdrawQuestion(): void {
    if (reply && 'question' in reply) setWithdrawn(reply);
  }

  useDraft(
    draftKey,
    () => {
      const fields = readFields(form.current, edited.current);
      return fields && { fields, wasUnanswered: isUnanswered.current };
    },
    ({ fields, wasUnanswered }) => restoreFields(form.current, fields, () => setRestored({ wasUnanswered })),
  );

  // React resets a form after every action, and does not tell its own onReset.
  useEffect(() => {
    const keep = (event: Event): unknown => keepsFields.current && event.preventDefault();
    const element = form.current;

    element?.addEventListener('reset', keep);
    return () => element?.removeEventListener('reset', keep);
  }, []);

  return (
    <form
      id={id}
      ref={form}
      action={submit}
      onInput={({ target }) => edited.current.add(target)}
      onChange={withdrawQuestion}
      className={className ?? 'flex flex-col gap-4'}
    >
      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ''} />
      ))}
      {children}
      {restored && <RestoredNotice {...restored} />}
      {reply && reply !== withdrawn && <ReplyNotice reply={reply} onBack={withdrawQuestion} />}
    </form>
  );
}
