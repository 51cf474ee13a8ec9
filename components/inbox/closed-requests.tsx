import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { TextLink } from '@/components/ui/text-link';
import type { Tone } from '@/components/ui/tones';
import type { RequestDetails } from '@/lib/doctor-requests/details';
import type { RequestState } from '@/lib/doctor-requests/request';
import { endingWords, requestWords } from '@/lib/office/request-words';
import { agoWords } from '@/lib/time/words';
import { capitalised } from '@/lib/words';

const TONES: Partial<Record<RequestState, Tone>> = { approved: 'good', declined: 'danger' };

export function ClosedRequests({ requests, now }: { requests: RequestDetails[]; now: Date }): ReactNode {
  if (requests.length === 0) return null;

  return (
    <details className={classes(CARD, 'mt-2 px-4')}>
      <summary className="py-3 font-semibold">Lately decided</summary>

      <ul aria-label="Lately decided" className="text-sm">
        {requests.map((details) => {
          const { request, shift, doctor } = details;

          return (
            <li
              key={request.id}
              className="flex flex-col items-start gap-x-3 gap-y-1 border-line border-t py-2.5 sm:flex-row"
            >
              <div className="w-24 shrink-0">
                <Badge tone={TONES[request.state]}>{capitalised(request.state)}</Badge>
              </div>
              <div className="wrap-anywhere min-w-0">
                <TextLink href={shift ? `/admin/shifts/${shift.id}` : `/admin/people/${doctor.id}`}>
                  {requestWords(details)}
                </TextLink>
                <p className="text-muted text-xs">
                  {`${capitalised(endingWords(request.closed_because))}, ${agoWords(request.closed_at ?? now, now)}.`}
                  {request.answer && ` Note: ${request.answer}`}
                </p>
              </div>
            </li>
          );
        })}
      </ul>
      <p className="border-line border-t py-3 text-sm">
        <TextLink href="/admin/audit?type=requests">Earlier ones are in the audit trail</TextLink>
      </p>
    </details>
  );
}
