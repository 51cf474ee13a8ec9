import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

/** What the booking rules would have a doctor know before they say yes. */
export function BookingWarnings({ warnings = [] }: { warnings?: string[] }): ReactNode {
  return warnings.map((warning) => (
    <Notice key={warning} tone="warning">
      {warning}
    </Notice>
  ));
}
