import type { ReactNode } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { Badge } from '@/components/ui/badge';
import { TextLink } from '@/components/ui/text-link';
import type { OnTheClock } from '@/lib/office/on-the-clock';
import { describePhone } from '@/lib/text/phone';
import { spanWords, timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';
import { DayRow } from './day-list';

export function ClockRow({ entry, now }: { entry: OnTheClock; now: Date }): ReactNode {
  const { id, doctor, hospital, zone, starts_at, shift_ends_at } = entry;

  const since = `In at ${timeWords(wallClock(starts_at, zone))}`;
  const until = shift_ends_at ? `, until ${timeWords(wallClock(shift_ends_at, zone))}` : '';

  return (
    <DayRow
      heading={
        <>
          <TextLink href={`/admin/timesheets/${id}`}>{doctor}</TextLink>
          {!shift_ends_at && <Badge>No shift</Badge>}
          {shift_ends_at && shift_ends_at < now && <Badge tone="warning">Past its end</Badge>}
          <PhoneLink phone={describePhone(entry.phone)} name={doctor} />
        </>
      }
      lines={[hospital, `${since}${until} ${spanWords({ starts_at, ends_at: now }, zone).zone}`]}
    />
  );
}
