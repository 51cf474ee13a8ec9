import type { ReactNode } from 'react';
import { Chip } from '@/components/ui/choice';
import { countOf } from '@/lib/words';

export interface BookedShift {
  id: number;
  words: string;
}

/** A doctor's shifts in some time off. Neither choice is made for the admin. */
export function BookedShifts({ shifts }: { shifts: BookedShift[] }): ReactNode {
  return (
    <div className="flex flex-col gap-2 rounded-control border border-warning/40 p-3 text-sm">
      <p className="font-medium text-warning">
        {`Booked for ${countOf(shifts.length, 'shift')} in that time. Reopen takes the doctor off one, and Keep leaves it theirs.`}
      </p>

      {shifts.map(({ id, words }) => (
        <div
          key={id}
          role="radiogroup"
          aria-label={words}
          className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1"
        >
          <span className="min-w-48 flex-1">{words}</span>
          <div className="flex w-44 gap-1 pointer-fine:*:min-h-8">
            <Chip type="radio" label="Reopen" name={`booked-${id}`} value="reopen" />
            <Chip type="radio" label="Keep" name={`booked-${id}`} value="keep" />
          </div>
        </div>
      ))}
    </div>
  );
}
