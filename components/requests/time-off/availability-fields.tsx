'use client';

import { type ReactNode, useState } from 'react';
import { Chip, ChipGroup } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { Day } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';
import { ChipChoice } from '../chip-choice';

interface Props {
  zoneName: string;
  today: Day;
  weekStartsOn: number;
  longestNote: number;
}

const KINDS = { unavailable: 'Not available', preferred: 'Prefer to work' };
const REPEATS = { weekly: 'Every week', once: 'On a date' };
const HOURS = { all: 'All day', before: 'Before', after: 'After', between: 'Between' };

export function AvailabilityFields({ zoneName, today, weekStartsOn, longestNote }: Props): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>('unavailable');
  const [repeats, setRepeats] = useState<keyof typeof REPEATS>('weekly');
  const [hours, setHours] = useState<keyof typeof HOURS>('all');

  return (
    <>
      <p className="-mt-2 text-muted text-sm">
        A hint to the office, not a bar: you can still be booked then. To be sure of a day, ask for time off.
      </p>

      <ChipChoice label="What" name="kind" choices={KINDS} value={kind} onChange={setKind} />
      <ChipChoice label="When" name="repeats" choices={REPEATS} value={repeats} onChange={setRepeats} />

      {repeats === 'weekly' ? (
        <ChipGroup label="Days">
          {listWeekdays(weekStartsOn).map(({ number, shortName }) => (
            <Chip key={number} name="weekday" value={number} label={shortName} />
          ))}
        </ChipGroup>
      ) : (
        <div className="grid grid-pairs gap-3">
          <Input type="date" label="Date" name="first" min={today} required />
          <Input type="date" label="Last day (optional)" name="last" min={today} />
        </div>
      )}

      <ChipChoice label="Hours" name="hours" choices={HOURS} value={hours} onChange={setHours} />
      {hours !== 'all' && (
        <div key={hours} className="grid auto-cols-fr grid-flow-col gap-3">
          {hours !== 'before' && (
            <Input type="time" label="From" hint={zoneName} name="from" defaultValue="12:00" required />
          )}
          {hours !== 'after' && (
            <Input
              type="time"
              label="Until"
              hint={hours === 'before' ? zoneName : undefined}
              name="until"
              defaultValue={hours === 'before' ? '12:00' : '17:00'}
              required
            />
          )}
        </div>
      )}

      <Input label="Note for the office (optional)" name="note" maxLength={longestNote} />
    </>
  );
}
