import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { type ShiftDetails, shiftWords } from '@/lib/shifts/details';

/** For a doctor who was told no, and gets no mail or has not read it. */
export function LateTakes({ shifts }: { shifts: ShiftDetails[] }): ReactNode {
  return shifts.map((shift) => (
    <Notice key={shift.id} tone="warning">
      {`Your take went through after all, so ${shiftWords(shift)} is yours. `}
      <Link href={`/shifts/${shift.id}`} prefetch={false}>
        See the shift
      </Link>
    </Notice>
  ));
}
