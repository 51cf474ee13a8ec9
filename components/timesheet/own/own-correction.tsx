import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { dateWords } from '@/lib/time/words';
import { localTextOf } from '@/lib/time/zones';
import type { Line } from '@/lib/time-clock/timesheet';
import { KeptButton, KeptSheetForm } from '../kept-replies';
import { findWaiting, proposedWords } from '../line-words';
import { TimeFields } from '../time-fields';

export type OwnActions = Record<'ask' | 'withdraw', FormAction>;

interface Props {
  /** As it is now, even if its period is closed. */
  line: Line;
  actions: OwnActions;
}

/** A doctor's request about a line while it waits, or else the last answer and the way to ask. */
export function OwnCorrection({ line, actions }: Props): ReactNode {
  const request = findWaiting(line);

  if (!request) {
    return (
      <>
        {listOfficeWords(line).map((words) => (
          <p key={words}>{words}</p>
        ))}
        <AskForm line={line} action={actions.ask} />
      </>
    );
  }

  const proposed = proposedWords(line, request);

  return (
    <div className="mt-1 w-full rounded-control bg-sunken px-3 pt-2.5">
      <p className="font-medium">{proposed ? `You asked for ${proposed}` : 'You asked for a correction'}</p>
      <p className="text-muted">{request.reason}</p>

      <div className="flex flex-wrap items-center justify-between gap-x-2">
        <p className="text-info">Waiting for the office</p>
        <KeptButton
          variant="quiet"
          size="normal"
          className="-mx-3"
          action={actions.withdraw}
          values={{ correction: request.id }}
        >
          Withdraw
        </KeptButton>
      </div>
    </div>
  );
}

function AskForm({ line, action }: { line: Line; action: FormAction }): ReactNode {
  return (
    <KeptSheetForm
      label="Ask for a correction"
      variant="quiet"
      size="small"
      className="-my-1 -ml-3 max-w-full text-left"
      title="Ask for a correction"
      submit="Send to the office"
      action={action}
      values={{ entry: line.entry?.id, shift: line.shift?.id }}
    >
      <p className="-mt-3 text-muted text-sm">
        {`${[dateWords(line.day), line.hospital].filter(Boolean).join(' at ')}. Give the right times by the clock there, or clear both to send only your reason.`}
      </p>
      <TimeFields line={line} areTimesRequired={false} />
      <TextArea label="Reason" name="reason" maxLength={500} required />
    </KeptSheetForm>
  );
}

/** The answer to the last request, and the reason for an adjustment that was no answer. */
function listOfficeWords(line: Line): string[] {
  const { correction, entry } = line;
  const { outcome, answer, reason } = correction ?? {};

  // An answer from before outcomes were kept has none.
  const answered = {
    accepted: `Your correction was accepted${isAsAsked(line) ? '' : ', and the time has changed since'}.`,
    declined: `Your correction was declined. The office says: ${answer}`,
    changed: `The office changed your time, and says: ${answer}`,
    withdrawn: undefined,
    unknown: answer && `You asked: ${reason} The office says: ${answer}`,
  }[outcome ?? 'unknown'];

  const adjustment = entry?.adjustment;
  const isTold = adjustment === answer || adjustment?.startsWith('Asked by the doctor: ');

  return [answered, adjustment && !isTold && `The office says: ${adjustment}`].flatMap(
    (words) => words || [],
  );
}

/** To the minute, since a form has no seconds. */
function isAsAsked({ correction, entry, zone }: Line): boolean {
  const write = (at?: Date | null): string => (at ? localTextOf(at, zone) : '');

  return (
    !entry?.deleted_at &&
    (['starts_at', 'ends_at'] as const).every((end) => write(entry?.[end]) === write(correction?.[end]))
  );
}
