import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { NextShift, Running } from './face';

/** For a doctor who follows one shift's link while they are on the clock for another. */
export function OtherShiftNotice({ wanted, running }: { wanted: NextShift; running: Running }): ReactNode {
  const then = wanted.isOpen ? 'and then clock in for it here' : `and clock in for it from ${wanted.opens}`;

  return (
    <Notice tone="warning">
      <p className="wrap-anywhere line-clamp-3 font-semibold">{`You opened your shift on ${wanted.when}, at ${wanted.place}.`}</p>
      <p>{`You are still on the clock for the ${running.shiftId ? 'shift' : 'work'} below. Clock out of that first, ${then}.`}</p>
    </Notice>
  );
}
