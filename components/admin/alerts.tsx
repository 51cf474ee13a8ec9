import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Alert } from '@/lib/office/alerts';

const MOST_SHOWN = 5;

export function Alerts({ alerts }: { alerts: Alert[] }): ReactNode {
  if (alerts.length === 0) return null;

  return (
    <Notice tone="warning">
      <AlertList label="Alerts" alerts={alerts.slice(0, MOST_SHOWN)} />
      {alerts.length > MOST_SHOWN && (
        <details>
          <summary className="w-fit py-2 font-medium">{`${alerts.length - MOST_SHOWN} more`}</summary>
          <AlertList label="More alerts" alerts={alerts.slice(MOST_SHOWN)} />
        </details>
      )}
    </Notice>
  );
}

function AlertList({ label, alerts }: { label: string; alerts: Alert[] }): ReactNode {
  return (
    <ul aria-label={label} className="wrap-anywhere flex flex-col gap-2">
      {alerts.map(({ sentence, href }) => (
        <li key={sentence}>
          {`${sentence} `}
          <Link href={href} prefetch={false} className="whitespace-nowrap">
            See to it
          </Link>
        </li>
      ))}
    </ul>
  );
}
