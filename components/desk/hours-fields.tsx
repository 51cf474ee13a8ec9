'use client';

import { type ReactNode, useId, useState } from 'react';
import { classes } from '@/components/ui/classes';
import { Input } from '@/components/ui/field';
import { describeHours } from '@/lib/shifts/desk/hours';
import { type TimeOfDay, timeOfDayWords } from '@/lib/time/time-of-day';

interface Props {
  from: TimeOfDay;
  to: TimeOfDay;
  /** The further whole days of a shift that is longer than one. */
  extraDays: number;
}

const TYPED_TIME = { required: true, autoComplete: 'off', autoCapitalize: 'none', spellCheck: false };

/** A start and an end, typed in any usual way, and under them what that comes to. */
export function HoursFields({ from, to, extraDays }: Props): ReactNode {
  const [start, setStart] = useState(timeOfDayWords(from));
  const [end, setEnd] = useState(timeOfDayWords(to));
  const summaryId = useId();

  const hours = describeHours(start, end, extraDays);

  return (
    <div className="col-span-full grid grid-pairs gap-x-3 gap-y-1.5">
      <Input
        {...TYPED_TIME}
        label="Start"
        name="from"
        aria-describedby={summaryId}
        defaultValue={timeOfDayWords(from)}
        onChange={({ target }) => setStart(target.value)}
      />
      <Input
        {...TYPED_TIME}
        label="End"
        name="to"
        aria-describedby={summaryId}
        defaultValue={timeOfDayWords(to)}
        onChange={({ target }) => setEnd(target.value)}
      />

      <p id={summaryId} aria-live="polite" className="col-span-full text-muted text-xs">
        {hours ? (
          <>
            <strong className={classes('font-semibold text-sm', hours.isLong ? 'text-warning' : 'text-ink')}>
              {hours.length}
            </strong>
            {` · ${hours.times}, on the hospital's clock`}
          </>
        ) : (
          <span className="leading-5">Type times like 8, 8:30 pm, 1730 or noon.</span>
        )}
      </p>
    </div>
  );
}
