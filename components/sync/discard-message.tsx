import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Message } from '@/lib/outbox/message';
import { findSubject, readPush } from '@/lib/outbox/pushes';

interface Props {
  message: Message;
  action: FormAction;
  label?: string;
}

/** Gives up on a message, after saying what else that undoes. */
export function DiscardMessage({ message, action, label = 'Discard' }: Props): ReactNode {
  return (
    <SheetForm
      label={label}
      size="small"
      title={isHandover(message) ? 'Undo the whole offer or swap?' : 'Discard this message?'}
      submit="Discard it"
      isDangerous
      action={action}
      values={{ message: message.id }}
    >
      <p>{message.summary}</p>
      <p className="text-muted text-sm">{consequenceWords(message)}</p>
    </SheetForm>
  );
}

export function isHandover(message: Message): boolean {
  return findSubject(message) === 'shift' && readPush(message).requestId !== undefined;
}

function consequenceWords(message: Message): string {
  if (message.channel !== 'push') return 'It will never be delivered.';

  if (isHandover(message))
    return 'Discarding it undoes the whole offer or swap, here and in When I Work. Each shift goes back to the doctor who had it, unless it has changed hands again, and both doctors are told.';

  return findSubject(message) === 'time off'
    ? 'It will never be delivered. If When I Work has this time off, its version stands here too. If it does not, Locum keeps its own.'
    : "It will never be delivered, and the change is undone here too: the record goes back to When I Work's version.";
}
