import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../button';
import { Notice } from '../notice';
import { TextTable } from '../table';
import { SubmitButton } from './submit-button';

/** What a form's action answers: a sentence for its user, if there is anything to say. */
export type Reply = Outcome | Question | undefined;

export type Outcome = ({ problem: string } | { done: string }) & { table?: TextRows; insist?: Resend };

/** Nothing is wrong, and nothing is done until its user says yes. */
export interface Question {
  question: string;
  /** Warnings, listed under it. */
  notes?: string[];
  table?: TextRows;
  confirm: Resend & { isDestructive?: boolean };
}

/** Results item by item, or two versions side by side. */
export interface TextRows {
  columns: string[];
  rows: string[][];
}

/** A button that sends the form again with one value replaced. */
export interface Resend {
  label: string;
  name: string;
  value: string;
}

export function ReplyNotice({ reply, onBack }: { reply: NonNullable<Reply>; onBack(): void }): ReactNode {
  return 'question' in reply ? (
    <QuestionNotice reply={reply} onBack={onBack} />
  ) : (
    <OutcomeNotice reply={reply} />
  );
}

const LAYOUT = 'col-span-full flex w-full min-w-0 scroll-mb-5 flex-col gap-3 outline-none [&_td]:min-w-16';

export function OutcomeNotice({ reply }: { reply: Outcome }): ReactNode {
  const { table, insist } = reply;
  const notice = useRef<HTMLDivElement>(null);

  // It comes after the button, which in a long sheet is at the very foot of the screen.
  useEffect(() => {
    if ('problem' in reply) notice.current?.scrollIntoView({ block: 'nearest' });
  }, [reply]);

  return (
    <div ref={notice} className={LAYOUT}>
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

function QuestionNotice({ reply, onBack }: { reply: Question; onBack(): void }): ReactNode {
  const { question, notes = [], table, confirm } = reply;
  const notice = useRef<HTMLFieldSetElement>(null);

  // The focus goes to the words and not to the button, so that a second Enter confirms nothing unread.
  useEffect(() => {
    notice.current?.focus({ preventScroll: true });
    notice.current?.scrollIntoView({ block: 'nearest' });
  }, [reply]);

  function goBack(): void {
    const form = notice.current?.form;

    onBack();
    requestAnimationFrame(() => form?.querySelector<HTMLElement>('[type=submit]')?.focus());
  }

  return (
    <fieldset ref={notice} aria-label={question} tabIndex={-1} data-question className={LAYOUT}>
      <Notice tone="warning">
        <p className="font-medium">{question}</p>
        {notes.map((note) => (
          <p key={note} className="mt-1">
            {note}
          </p>
        ))}
      </Notice>

      {table && (
        <div className="*:max-h-[40dvh]">
          <TextTable label="Details" {...table} />
        </div>
      )}

      <div className="flex flex-wrap gap-2 *:max-sm:grow">
        <SubmitButton
          variant={confirm.isDestructive ? 'danger' : 'primary'}
          name={confirm.name}
          value={confirm.value}
        >
          {confirm.label}
        </SubmitButton>
        <Button variant="secondary" onClick={goBack}>
          Go back
        </Button>
      </div>
    </fieldset>
  );
}
