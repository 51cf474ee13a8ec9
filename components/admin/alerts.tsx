import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Alert } from '@/lib/office/alerts';

const MOST_SHOWN = 5;

export function Alerts({ alerts }: { alerts: Alert[] }): ReactNode {
  if (alerts.length === 0) return null;

  return (
    <Notice tone="warning">
      <ul aria-label="Alerts" className="wrap-anywhere flex flex-col gap-2">
        {alerts.slice(0, MOST_SHOWN).map(({ sentence, href }) => (
          <li key={sentence}>
            {`${sentence} `}
            <Link href={href} prefetch={false} className="whitespace-nowrap">
              See to it
            </Link>
          </li>
        ))}
        {alerts.length > MOST_SHOWN && (
          <li>{`And ${alerts.length - MOST_SHOWN} more, which show as these are put right.`}</li>
        )}
      </ul>
    </Notice>
  );
}
