import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { DetailsList } from '@/components/ui/details-list';
import type { Line } from '@/lib/time-clock/timesheet';
import { findWaiting, proposedWords, recordedWords } from '../line-words';
import { AnswerForms } from './answer-forms';
import type { EntryActions } from './entry-forms';

/** The request that waits on an entry, if one does. */
export function RequestCard({ line, actions }: { line: Line; actions?: EntryActions }): ReactNode {
  const request = findWaiting(line);
  if (!request) return null;

  return (
    <Card title="The doctor asks for a correction">
      <DetailsList
        items={[
          ['On record', line.entry?.deleted_at ? 'Deleted' : recordedWords(line)],
          ['Asks for', proposedWords(line, request)],
          ['Reason', request.reason],
        ]}
      />

      {actions && (
        <div className="flex flex-wrap items-start gap-2">
          <AnswerForms line={line} actions={actions} />
        </div>
      )}
    </Card>
  );
}
