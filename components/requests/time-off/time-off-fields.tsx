'use client';

import { type ChangeEvent, type ReactNode, useState } from 'react';
import { Input, Select } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { addDays, type Day, parseDay } from '@/lib/time/days';
import type { TypedPeriod } from '@/lib/time-off/period';
import { ChipChoice } from '../chip-choice';
import { NoteField } from '../note-field';
import { BookedShifts } from './booked-shifts';

interface Props {
  /** The request that is being edited. */
  asked?: TypedPeriod & { type: string; note: string };
  types: string[];
  zone: string;
  zoneName: string;
  today?: Day;
}

const LENGTHS = { whole: 'Whole days', part: 'Part of a day' };

/** Days and times stay text from here to the server, so the browser's own zone plays no part. */
export function TimeOffFields({ asked, types, zone, zoneName, today }: Props): ReactNode {
  const hadHours = Boolean(asked?.from || asked?.until);

  const [length, setLength] = useState<keyof typeof LENGTHS>(hadHours ? 'part' : 'whole');
  const [typed, setTyped] = useState({
    first: asked?.firstDay ?? '',
    last: asked?.lastDay ?? '',
    from: hadHours ? (asked?.from ?? '00:00') : '08:00',
    until: hadHours ? (asked?.until ?? '00:00') : '12:00',
  });

  const isPart = length === 'part';
  const { first, from, until } = typed;

  // One that began in When I Work can have both hours and several days.
  const hasLastDay = !isPart || (hadHours && asked?.firstDay !== asked?.lastDay);
  const isOvernight = !hasLastDay && parseDay(first) && until !== '00:00' && until !== '' && until < from;
  const last = hasLastDay ? typed.last : isOvernight ? addDays(first, 1) : first;

  const bind = (name: keyof typeof typed) => ({
    name,
    required: true,
    value: typed[name],
    onChange({ target: { value } }: ChangeEvent<HTMLInputElement>) {
      const lastFollows = name === 'first' && (typed.last === first || typed.last < value);

      setTyped({ ...typed, [name]: value, ...(lastFollows && { last: value }) });
    },
  });

  return (
    <>
      <ChipChoice label="How long" name="length" choices={LENGTHS} value={length} onChange={setLength} />

      <div className="grid grid-pairs gap-3">
        <div className={hasLastDay ? undefined : 'col-span-full'}>
          <Input type="date" label={hasLastDay ? 'First day' : 'Day'} min={today} {...bind('first')} />
        </div>
        {hasLastDay && <Input type="date" label="Last day" min={first || today} {...bind('last')} />}
        {isOvernight && <input type="hidden" name="last" value={last} />}
        {isPart && <Input type="time" label="From" {...bind('from')} />}
        {isPart && (
          <Input type="time" label={isOvernight ? 'Until, the next day' : 'Until'} {...bind('until')} />
        )}
        <p className="col-span-full -mt-1.5 text-muted text-xs">{`Days and times are in ${zoneName}.`}</p>
      </div>

      {parseDay(first) && parseDay(last) && first <= last && (
        <BookedShifts
          query={`${new URLSearchParams({ first, last, zone, ...(isPart && { from, until }) })}`}
        />
      )}

      {types.length > 0 && (
        <Select label="Type" name="type" defaultValue={asked?.type}>
          <Options
            none={asked && !types.includes(asked.type) ? 'Not given' : undefined}
            of={types.map((name) => ({ id: name, name }))}
          />
        </Select>
      )}
      <NoteField readers="The office" note={asked?.note} />
    </>
  );
}
