import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { PageLinks } from '@/components/ui/page-links';
import { TextLink } from '@/components/ui/text-link';
import { SUBJECTS } from '@/lib/audit/kinds';
import type { Message } from '@/lib/outbox/message';
import { findSubject, PUSH_TABLES, readPush } from '@/lib/outbox/pushes';
import type { Page } from '@/lib/paging';
import { agoWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import { DiscardMessage } from './discard-message';

interface Props {
  messages: Message[];
  page: Page;
  retry: FormAction;
  discard: FormAction;
}

export function OutboxCard({ messages, page, retry, discard }: Props): ReactNode {
  const { total } = page;

  return (
    <Card
      title="Outbox"
      aside={
        total > 1 && (
          <ActionButton action={retry} values={{ message: 'all' }}>{`Retry all ${total}`}</ActionButton>
        )
      }
    >
      {total === 0 && (
        <p className="text-muted text-sm">Empty. Every change and every mail has been delivered.</p>
      )}

      {total > 0 && (
        <ul className="divide-y divide-line text-sm">
          {messages.map((message) => (
            <li key={message.id} className="flex flex-wrap items-center gap-x-3 gap-y-2 py-2.5">
              <div className="wrap-anywhere min-w-56 flex-1">
                <p className="font-medium">
                  {message.summary}{' '}
                  {message.state === 'parked' ? (
                    <Badge tone="danger">Parked</Badge>
                  ) : (
                    <Badge tone="info">Waiting</Badge>
                  )}
                </p>
                <p className="text-muted text-xs">
                  {`Queued ${agoWords(message.created_at, new Date())} by ${message.actor_name}, ${countOf(message.attempts, 'attempt')}. `}
                  {message.person_id !== null &&
                    message.attempts === 0 &&
                    'It waits a minute for others to join it. '}
                  <span className="text-danger">{message.error}</span> <RecordLink message={message} />
                </p>
              </div>

              <div className="flex gap-3">
                <ActionButton action={retry} values={{ message: message.id }}>
                  Retry
                </ActionButton>
                <DiscardMessage message={message} action={discard} />
              </div>
            </li>
          ))}
        </ul>
      )}

      <PageLinks
        label="Messages"
        page={page}
        linkTo={(number) => `/admin/sync?page=${number}`}
        staysInPlace
      />
    </Card>
  );
}

function RecordLink({ message }: { message: Message }): ReactNode {
  const subject = findSubject(message);
  if (!subject) return null;

  const table = PUSH_TABLES[subject];
  const href = table === 'requests' ? '/admin/requests' : `${SUBJECTS[table]}/${readPush(message).id}`;

  return <TextLink href={href}>Open it</TextLink>;
}
