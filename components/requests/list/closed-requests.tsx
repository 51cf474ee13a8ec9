import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import type { OwnRequest, ShiftInWords } from '@/lib/doctor-requests/views/own-request';
import { Section } from '../section';
import { Note, RequestHeading } from './request-parts';

const SHOWN_AT_FIRST = 5;

export function ClosedRequests({ requests }: { requests: OwnRequest[] }): ReactNode {
  if (requests.length === 0) return null;

  const earlier = requests.slice(SHOWN_AT_FIRST);

  return (
    <Section title="Lately closed">
      <div className={CARD}>
        <Rows requests={requests.slice(0, SHOWN_AT_FIRST)} />
        {earlier.length > 0 && (
          <details>
            <summary className="flex min-h-11 items-center justify-center border-line border-t font-semibold text-accent text-sm">
              {`${earlier.length} earlier`}
            </summary>
            <Rows requests={earlier} />
          </details>
        )}
      </div>
    </Section>
  );
}

function Rows({ requests }: { requests: OwnRequest[] }): ReactNode {
  return (
    <ul className="divide-y divide-line">
      {requests.map((request) => (
        <li key={request.id} className="p-4 sm:px-5">
          <RequestHeading request={request} />
          <div className="wrap-anywhere flex flex-col gap-1.5 pl-12 text-sm">
            <p>{subjectWords(request)}</p>
            <p className="text-muted">{request.standing}</p>
            <Note by="From the office">{request.answer}</Note>
          </div>
        </li>
      ))}
    </ul>
  );
}

function subjectWords({ state, gives, gets, subject }: OwnRequest): string {
  const words = ({ when, hospital }: ShiftInWords): string => `${when.day}, ${when.hours} at ${hospital}`;

  if (!gives || !gets) return subject;

  return state === 'approved'
    ? `You got ${words(gets)}, and gave up ${words(gives)}.`
    : `Yours on ${words(gives)}, for theirs on ${words(gets)}.`;
}
