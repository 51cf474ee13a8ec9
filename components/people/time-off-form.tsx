'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { type BookedShift, BookedShifts } from '@/components/inbox/booked-shifts';
import { Input, Select, TextArea } from '@/components/ui/field';
import type { Reply } from '@/components/ui/forms/action-form';
import { Options } from '@/components/ui/options';
import { SheetForm } from '@/components/ui/sheets/sheet-form';

/** `booked` are the doctor's shifts in the time that was typed, when some still need a choice. */
export type TimeOffReply = (NonNullable<Reply> & { booked?: BookedShift[] }) | undefined;

export interface TimeOffFormProps {
  personId: number;
  types: string[];
  /** The doctor's clock: "EST". */
  zone: string;
  longestNote: number;
  action(form: FormData): Promise<TimeOffReply>;
}

export function TimeOffForm({ personId, types, zone, longestNote, action }: TimeOffFormProps): ReactNode {
  const [booked, setBooked] = useState<BookedShift[]>();

  async function save(form: FormData): Promise<Reply> {
    const reply = await action(form);
    if (reply?.booked) setBooked(reply.booked);

    return reply;
  }

  return (
    <SheetForm
      label="Add time off"
      size="small"
      title="Add time off"
      submit="Save"
      action={save}
      values={{ person: personId }}
    >
      <PeriodFields zone={zone} setBooked={setBooked} />

      <Select label="Type" name="type">
        <Options none="Not given" of={types.map((name) => ({ id: name, name }))} />
      </Select>
      <TextArea label="Note" hint="Optional. The doctor will read it." name="note" maxLength={longestNote} />

      {booked && <BookedShifts shifts={booked} />}
    </SheetForm>
  );
}

/** The shifts that are listed are those of one period, so they go when it is changed or the sheet closes. */
function PeriodFields({ zone, setBooked }: { zone: string; setBooked(none: undefined): void }): ReactNode {
  useEffect(() => () => setBooked(undefined), [setBooked]);

  return (
    <div className="grid grid-pairs gap-3" onInput={() => setBooked(undefined)}>
      <Input label="First day" type="date" name="first" required />
      <Input label="Last day" type="date" name="last" hint="Empty for one day" />
      <Input label="From" type="time" name="from" hint={`In ${zone}. Empty for all day`} />
      <Input label="Until" type="time" name="until" hint="On the last day" />
    </div>
  );
}
