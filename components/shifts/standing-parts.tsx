import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Status } from '@/lib/shifts/status-words';
import { StatusBadge } from './status-badge';

export function YoursHeading({ status }: { status: Status }): ReactNode {
  return (
    <div role="status" className="flex items-center gap-3">
      <CircleCheck aria-hidden className="size-10 shrink-0 text-accent" strokeWidth={1.5} />
      <div>
        <h2 className="font-semibold">This shift is yours</h2>
        <StatusBadge status={status} />
      </div>
    </div>
  );
}

export function LostNotice(): ReactNode {
  return <Notice tone="warning">This shift is no longer yours, and you are not expected there.</Notice>;
}
