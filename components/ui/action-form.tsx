'use client';

import { type ReactNode, useActionState, useEffect, useRef, useState } from 'react';
import { explainFailure, NO_ANSWER } from './action-failure';
import { readFields, restoreFields } from './form-fields';
import { Notice } from './notice';
import { RestoredNotice } from './restored-notice';
import { SubmitButton } from './submit-button';
import { TextTable } from './table';
import { isFromOtherBuild, useDraft } from './upgrade';

/** What a form's action answers: a sentence for its user, if there is anything to say. */
export type Reply = (({ problem: string } | { done: string }) & ReplyDetails) | undefined;

interface ReplyDetails {
  /** Results item by item, or two versions side by side. */
  table?: { columns: string[]; rows: string[][] };
  /** A button that sends the form again with one value replaced. */
  insist?: { label: string; name: string; value: string };
}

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

/** A form that shows its action's reply, and keeps what was typed when that is a problem. */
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

    keepsFields.current = Boolean(answer && 'problem' in answer);
    if (!keepsFields.current) edited.current.clear();
    if (!keepsFields.current) onDone?.();

    return answer;
  }, undefined);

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
      className={className ?? 'flex flex-col gap-4'}
    >
      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ''} />
      ))}
      {children}
      {restored && <RestoredNotice {...restored} />}
      {reply && <ReplyNotice reply={reply} />}
    </form>
  );
}

function ReplyNotice({ reply }: { reply: NonNullable<Reply> }): ReactNode {
  const { table, insist } = reply;
  const notice = useRef<HTMLDivElement>(null);

  // It comes after the button, which in a long sheet is at the very foot of the screen.
  useEffect(() => {
    if ('problem' in reply) notice.current?.scrollIntoView({ block: 'nearest' });
  }, [reply]);

  return (
    <div ref={notice} className="col-span-full flex w-full scroll-mb-5 flex-col gap-3">
      {'problem' in reply ? (
        <Notice tone="danger">{reply.problem}</Notice>
      ) : (
        <Notice tone="good">{reply.done}</Notice>
      )}
      {table && <TextTable label="Details" {...table} />}
      {insist && (
        <SubmitButton variant="danger" name={insist.name} value={insist.value}>
          {insist.label}
        </SubmitButton>
      )}
    </div>
  );
}
