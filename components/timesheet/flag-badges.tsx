import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tones';
import type { PayLine } from '@/lib/payroll/pay-line';
import { FLAG_WORDS, type Flag } from '@/lib/time-clock/flags';
import { findWaiting } from './line-words';

/** The grave flags put in doubt how much is to be paid. The rest are warnings. */
const FLAG_TONES: Partial<Record<Flag, Tone>> = {
  changed_after_approval: 'danger',
  overlap: 'danger',
  conflict: 'danger',
  two_doctors: 'danger',
  over_long: 'danger',
  outside_shift: 'danger',
  differs: 'danger',
  two_breaks: 'danger',
  deleted: 'neutral',
  adjusted: 'neutral',
};

export function FlagBadges({
  line,
}: {
  line: Pick<PayLine, 'entry' | 'flags' | 'correction' | 'late'>;
}): ReactNode {
  const { entry, flags, late } = line;

  return (
    <span className="flex flex-wrap gap-1 empty:hidden max-sm:*:whitespace-normal">
      {late && <Badge tone="info">Correction</Badge>}
      {entry?.approved_at && !late?.isRemoved && <Badge tone="good">Approved</Badge>}

      {flags.map((flag) => (
        <Badge key={flag} tone={FLAG_TONES[flag] ?? 'warning'}>
          {FLAG_TONES[flag] === 'danger' && <TriangleAlert aria-hidden />}
          {FLAG_WORDS[flag]}
        </Badge>
      ))}

      {findWaiting(line) && <Badge tone="info">Correction asked</Badge>}
    </span>
  );
}
