import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { NextShift } from './face';

/** Under a receipt, in place of the dial. */
export function NextShiftCard({ shift }: { shift: NextShift }): ReactNode {
  return (
    <section className="flex flex-col gap-2">
      <h2 className="px-1 font-medium text-muted text-sm">Next shift</h2>

      <div className={classes(CARD, 'wrap-anywhere p-4 sm:px-5')}>
        <p className="line-clamp-3 font-semibold">{shift.place}</p>
        <p className="text-muted text-sm">{shift.when}</p>
        <p className="mt-2 text-muted text-sm">{describeNextShift(shift)}</p>
      </div>
    </section>
  );
}

export function describeNextShift({ isOpen, isWorked, opens }: NextShift): string {
  if (!isOpen) return `Clock-in opens ${opens}.`;

  return isWorked
    ? 'You have clocked out of this shift.'
    : 'We check your location only when you clock in or out.';
}
