import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { FLAG_WORDS } from '@/lib/time-clock/flags';
import type { Line } from '@/lib/time-clock/timesheet';

export function FlagBadges({
  line: { entry, flags, correction },
}: {
  line: Pick<Line, 'entry' | 'flags' | 'correction'>;
}): ReactNode {
  return (
    <span className="flex flex-wrap gap-1 empty:hidden">
      {entry?.approved_at && <Badge tone="good">Approved</Badge>}
      {flags.map((flag) => (
        <Badge key={flag} tone={flag === 'adjusted' ? 'neutral' : 'warning'}>
          {FLAG_WORDS[flag]}
        </Badge>
      ))}
      {correction && !correction.resolved_at && <Badge tone="info">Correction asked</Badge>}
    </span>
  );
}
