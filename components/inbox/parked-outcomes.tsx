import type { ReactNode } from 'react';
import { DiscardMessage } from '@/components/sync/discard-message';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { TextLink } from '@/components/ui/text-link';
import { KIND_NAMES } from '@/lib/doctor-requests/request';
import { MOST_PARKED, type ParkedOutcome } from '@/lib/doctor-requests/views/parked';
import { requestWords } from '@/lib/office/request-words';
import { readPush } from '@/lib/outbox/pushes';

interface Props {
  outcomes: ParkedOutcome[];
  retry: FormAction;
  discard: FormAction;
}

/** Decisions that stand in Locum, and that When I Work has not taken. */
export function ParkedOutcomes({ outcomes, retry, discard }: Props): ReactNode {
  if (outcomes.length === 0) return null;

  return (
    <Card title="Not finished in When I Work" className="border-danger!">
      <ul aria-label="Not finished in When I Work" className="-my-2.5 divide-y divide-line text-sm">
        {outcomes.map((outcome) => {
          const { message, shift } = outcome;

          return (
            <li key={message.id} className="flex flex-wrap items-center gap-x-3 gap-y-2 py-2.5">
              <div className="wrap-anywhere min-w-56 flex-1">
                <p className="font-semibold text-danger">{troubleWords(outcome)}</p>
                <p>{`${requestWords(outcome)}.`}</p>
                <p className="text-muted text-xs">{`${message.summary}. ${message.error ?? ''}`}</p>
              </div>

              <div className="flex flex-wrap gap-2">
                <ActionButton action={retry} values={{ message: message.id }}>
                  Retry
                </ActionButton>
                <DiscardMessage message={message} action={discard} />
                {shift && (
                  <ButtonLink
                    href={`/admin/shifts/${readPush(message).id}`}
                    prefetch={false}
                    variant="quiet"
                    size="small"
                  >
                    Open the shift
                  </ButtonLink>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      {outcomes.length === MOST_PARKED && (
        <TextLink href="/admin/sync" className="text-sm">
          See all that is parked
        </TextLink>
      )}
    </Card>
  );
}

function troubleWords({ request, message, isHalfDone }: ParkedOutcome): string {
  if (readPush(message).undoes)
    return `This ${request.kind} was undone here, but When I Work still has some or all of it.`;

  if (isHalfDone)
    return 'Half of this swap is done in When I Work: one shift has moved there, and the other has not.';

  return request.kind === 'time_off'
    ? `This time off was ${request.state} here, and When I Work does not show that.`
    : `This ${KIND_NAMES[request.kind].toLowerCase()} is done here, but not in When I Work.`;
}
