import type { ReactNode } from 'react';
import type { OwnRequest } from '@/lib/doctor-requests/views/own-request';
import { Section } from '../section';
import type { Answering } from './request-buttons';
import { RequestCard } from './request-card';

export function PendingRequests({
  title,
  requests,
  ...answering
}: Answering & { title: string; requests: OwnRequest[] }): ReactNode {
  if (requests.length === 0) return null;

  return (
    <Section title={title}>
      {requests.map((request) => (
        <RequestCard key={request.id} request={request} {...answering} />
      ))}
    </Section>
  );
}
