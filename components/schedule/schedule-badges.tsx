import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shifts/status-badge';
import { Badge } from '@/components/ui/badge';
import type { ScheduledShift } from '@/lib/shifts/schedule';
import type { Status } from '@/lib/shifts/status-words';

export interface MarkedShift extends ScheduledShift {
  /** The kinds of pending request that would pass it to a colleague. */
  handovers?: ('offer' | 'swap')[];
}

interface Props extends Pick<MarkedShift, 'handovers'> {
  status: Status;
  isChanged: boolean;
}

export function ScheduleBadges({ status, isChanged, handovers }: Props): ReactNode {
  return (
    <span className="flex shrink-0 flex-wrap gap-1">
      <StatusBadge status={status} />
      {isChanged && <Badge tone="info">Changed</Badge>}
      {handovers?.includes('offer') && <Badge tone="info">Offered</Badge>}
      {handovers?.includes('swap') && <Badge tone="info">Swap pending</Badge>}
    </span>
  );
}

/** Who has a lost shift now, and how far along it is, is not this doctor's business. */
export function standingOf({ shift, isLost, isChanged, handovers }: MarkedShift): Props {
  return isLost ? { status: 'cancelled', isChanged: false } : { status: shift.status, isChanged, handovers };
}
