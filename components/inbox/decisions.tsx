'use client';

import { X } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, use, useState } from 'react';
import { ActionForm, type FormAction, type Reply } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { TextTable } from '@/components/ui/table';

/** With `outlivesForm`, the form that was sent is about to leave the page, so the reply is shown apart from it. */
export type DecisionReply = (NonNullable<Reply> & { outlivesForm?: boolean }) | undefined;

interface Props {
  action(form: FormData): Promise<DecisionReply>;
  children: ReactNode;
}

const Decide = createContext<FormAction>(async () => undefined);

/** Holds lists of requests, and says what came of the last decision once its rows have gone. */
export function Decisions({ action, children }: Props): ReactNode {
  const [report, setReport] = useState<Reply>();

  async function decide(form: FormData): Promise<Reply> {
    const reply = await action(form);
    setReport(reply?.outlivesForm ? reply : undefined);

    return reply?.outlivesForm ? undefined : reply;
  }

  return (
    <Decide value={decide}>
      {children}
      {report && <Report report={report} onClose={() => setReport(undefined)} />}
    </Decide>
  );
}

/** A form inside `Decisions`. */
export function DecisionForm(props: Omit<ComponentProps<typeof ActionForm>, 'action'>): ReactNode {
  return <ActionForm action={use(Decide)} {...props} />;
}

function Report({ report, onClose }: { report: NonNullable<Reply>; onClose(): void }): ReactNode {
  return (
    <section
      aria-label="Last decision"
      className="wrap-anywhere above-tab-bar sticky z-10 flex max-h-[60dvh] animate-rise flex-col gap-2 overflow-y-auto rounded-card border border-line bg-surface p-2 shadow-lg"
    >
      <div className="flex items-start gap-1">
        <div className="min-w-0 flex-1">
          {'problem' in report ? (
            <Notice tone="danger">{report.problem}</Notice>
          ) : (
            'done' in report && <Notice tone="good">{report.done}</Notice>
          )}
        </div>
        <button
          type="button"
          aria-label="Dismiss"
          onClick={onClose}
          className="grid size-11 shrink-0 place-items-center rounded-full text-muted hover:bg-sunken"
        >
          <X aria-hidden className="size-5" />
        </button>
      </div>

      {report.table && (
        <div className="px-4 [&_td]:w-1/2">
          <TextTable label="Details" columns={['Request', 'Result']} rows={report.table.rows} />
        </div>
      )}
    </section>
  );
}
