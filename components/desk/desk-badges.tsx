import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shifts/status-badge';
import { Badge } from '@/components/ui/badge';
import type { DeskRow } from '@/lib/shifts/desk/list';

export function DeskBadges({ shift }: { shift: DeskRow }): ReactNode {
  return (
    <span className="flex flex-wrap gap-1">
      <StatusBadge status={shift.status} />
      {shift.manual_status && <Badge>Set by hand</Badge>}
      {shift.requested_by && ['new', 'open'].includes(shift.status) && (
        <Badge tone="warning">Hospital's request</Badge>
      )}
      {shift.may_give_back && shift.status === 'assigned' && (
        <Badge tone="warning">Changed by the hospital</Badge>
      )}
      {shift.cover_asked_at && shift.status === 'open' && <Badge tone="warning">Needs cover</Badge>}
      {shift.needs_dea && <Badge>DEA</Badge>}
      {shift.needs_approval && <Badge>By request</Badge>}
      {shift.isPending && <Badge>Just now</Badge>}
      {shift.push === 'waiting' && <Badge tone="info">Sending</Badge>}
      {shift.push === 'parked' && <Badge tone="danger">Not sent</Badge>}
    </span>
  );
}
