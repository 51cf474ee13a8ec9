import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { TextTable } from '@/components/ui/table';
import type { FieldChange } from '@/lib/audit/fields';
import type { Message } from '@/lib/outbox/message';
import { DiscardMessage, isHandover } from './discard-message';

interface Props {
  message: Message;
  /** When I Work's values and Locum's, where they disagree. */
  conflict: FieldChange[];
  actions: Record<'retry' | 'discard' | 'overrule', FormAction>;
}

export function PushNotice({ message, conflict, actions }: Props): ReactNode {
  const { id, summary, error, state, actor_name } = message;

  if (state === 'waiting') return <Notice>{`On its way to When I Work. ${summary}. ${error ?? ''}`}</Notice>;

  const heading = message.sent_at
    ? 'When I Work has not taken this as it was sent.'
    : 'Not sent to When I Work.';

  return (
    <Card>
      <Notice tone="danger">{`${heading} ${summary}, by ${actor_name}. ${error}`}</Notice>

      {conflict.length > 0 && (
        <TextTable
          label="Both versions"
          columns={['Field', 'When I Work', 'Locum']}
          rows={conflict.map(({ label, was = '', now = '' }) => [label, was, now])}
        />
      )}

      <div className="flex flex-wrap gap-2">
        {isHandover(message) ? (
          <DiscardMessage message={message} action={actions.discard} label="Undo the whole offer or swap" />
        ) : (
          <ActionButton action={actions.discard} values={{ message: id }}>
            Keep When I Work's version
          </ActionButton>
        )}
        {message.conflict ? (
          <ActionButton action={actions.overrule} values={{ message: id }}>
            Send this change anyway
          </ActionButton>
        ) : (
          <ActionButton action={actions.retry} values={{ message: id }}>
            Try again
          </ActionButton>
        )}
      </div>
    </Card>
  );
}
