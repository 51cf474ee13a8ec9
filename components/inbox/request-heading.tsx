import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { TextLink } from '@/components/ui/text-link';
import { KIND_NAMES } from '@/lib/doctor-requests/request';
import type { InboxRow } from '@/lib/doctor-requests/views/inbox';
import { agoWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';

export function RequestHeading({ row, now }: { row: InboxRow; now: Date }): ReactNode {
  const { request, doctor, isImported, isUrgent, rivals, waitsFor } = row;

  // When I Work does not say when a bid was made, only that it is there.
  const when = request.kind === 'bid' && request.wiw_id !== null ? '' : agoWords(request.created_at, now);
  const asked = [isImported && 'in When I Work', when].filter(Boolean).join(', ');

  return (
    <div className="flex min-h-6 min-w-0 flex-wrap items-center gap-x-2 gap-y-1 @3xl:mr-78">
      <h3 className="text-base">
        <TextLink href={`/admin/people/${doctor.id}`}>{doctor.name}</TextLink>
      </h3>
      <Badge tone="info">{KIND_NAMES[request.kind]}</Badge>
      {isUrgent && waitsFor === 'office' && <Badge tone="danger">Urgent</Badge>}
      {rivals > 0 && <Badge>{`${countOf(rivals, 'other')} asked for it`}</Badge>}
      {asked && <span className="text-muted text-xs">{`Asked ${asked}`}</span>}
    </div>
  );
}
