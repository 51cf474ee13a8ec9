import type { ReactNode } from 'react';
import { ShiftItem } from '@/components/schedule/week-list';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { dayOffWords } from '@/lib/month/day-marks';
import type { MonthDay } from '@/lib/month/view-month';
import { MarkIcon } from './marks';

/** The doctor's own shifts and time off on one day. */
export function OwnDay({ holds: { shifts, runningOver, timeOff } }: { holds: MonthDay }): ReactNode {
  return (
    <ul aria-label="Yours on this day" className={classes(CARD, 'divide-y divide-line empty:hidden')}>
      {[...runningOver, ...shifts].map((row) => (
        <ShiftItem key={row.briefing.id} {...row} />
      ))}

      {timeOff.map((off) => (
        <li key={`${off.period} ${off.isPending}`} className="p-3">
          <p className="flex items-center gap-2 font-medium text-info">
            <MarkIcon mark={off.isPending ? 'asked_off' : 'time_off'} />
            {dayOffWords(off)}
          </p>
          <p className="text-muted text-sm">{off.period}</p>
        </li>
      ))}
    </ul>
  );
}
