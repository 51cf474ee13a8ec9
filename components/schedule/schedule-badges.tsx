import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shifts/status-badge';
import { Badge } from '@/components/ui/badge';
import type { ScheduledShift } from '@/lib/shifts/schedule';

export function ScheduleBadges({ item: { shift, isLost, isChanged } }: { item: ScheduledShift }): ReactNode {
  // Who has it now is not this doctor's business.
  if (isLost) return <StatusBadge status="cancelled" />;

  return (
    <span className="flex flex-wrap gap-1">
      <StatusBadge status={shift.status} />
      {isChanged && <Badge tone="info">Changed</Badge>}
    </span>
  );
}
