import type { ReactNode } from 'react';
import { placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';

/** What a doctor is about to agree to. */
export function ShiftSummary({ shift }: { shift: ShiftDetails }): ReactNode {
  const when = whenWords(shift);

  return (
    <div className="wrap-anywhere rounded-control bg-sunken p-4">
      <p className="font-semibold">{`${when.day}, ${when.hours} ${when.zone}`}</p>
      <p className="line-clamp-3">{placeWords(shift)}</p>
      <p className="text-muted text-sm">
        {[when.length, shift.position, shift.town].filter(Boolean).join(' · ')}
      </p>
    </div>
  );
}
