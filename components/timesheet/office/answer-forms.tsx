import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import type { Line } from '@/lib/time-clock/timesheet';
import { KeptButton, KeptSheetForm } from '../kept-replies';
import { findWaiting, proposedWords } from '../line-words';
import type { EntryActions } from './entry-forms';

/** The office's two answers to the request that waits on a line. Only one that proposes times can be accepted. */
export function AnswerForms({ line, actions }: { line: Line; actions: EntryActions }): ReactNode {
  const request = findWaiting(line);
  if (!request) return null;

  const proposed = proposedWords(line, request);

  return (
    <>
      {proposed && (
        <KeptButton
          variant="primary"
          action={actions.accept}
          values={{ correction: request.id, seen: line.entry && writeEntryItem(line.entry) }}
        >
          Accept
        </KeptButton>
      )}

      <KeptSheetForm
        size="small"
        label="Decline"
        title="Decline this correction"
        submit="Send"
        action={actions.answer}
        values={{ correction: request.id }}
      >
        <div className="wrap-anywhere rounded-control bg-sunken p-3 text-sm">
          {proposed && <p className="font-medium">{proposed}</p>}
          <p>{request.reason}</p>
        </div>
        <TextArea
          label="Your answer"
          name="reason"
          hint="The doctor is told. The time stays as it is."
          maxLength={500}
          required
        />
      </KeptSheetForm>
    </>
  );
}
