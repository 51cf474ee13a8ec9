import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tones';
import { STATUS_WORDS, type Status } from '@/lib/shifts/status-words';

const TONE: Record<Status, Tone> = {
  new: 'neutral',
  open: 'info',
  in_review: 'warning',
  assigned: 'warning',
  filled: 'good',
  in_progress: 'good',
  completed: 'neutral',
  no_show: 'danger',
  cancelled: 'danger',
};

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return <Badge tone={TONE[status]}>{STATUS_WORDS[status]}</Badge>;
}
