import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shifts/status-badge';
import { Badge } from '@/components/ui/badge';
import type { Marks } from '@/lib/shifts/own-schedule/weeks';

export function ScheduleBadges({ status, isChanged, handovers, punched }: Marks): ReactNode {
  return (
    <span className="flex flex-wrap gap-1 sm:shrink-0">
      {punched === 'in' && <Badge tone="good">On the clock</Badge>}
      {punched === 'out' && <Badge>Clocked out</Badge>}
      {!punched && <StatusBadge status={status} />}
      {isChanged && <Badge tone="info">Changed</Badge>}
      {handovers?.includes('offer') && <Badge tone="info">Offered</Badge>}
      {handovers?.includes('swap') && <Badge tone="info">Swap pending</Badge>}
    </span>
  );
}
