import type { ReactNode } from 'react';
import { Input } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { localTextOf } from '@/lib/time/zones';
import { countBreakMinutes } from '@/lib/time-clock/entries/breaks';
import type { Line } from '@/lib/time-clock/timesheet';
import { describeRecordedBreaks } from './punch-words';

interface Props {
  line: Pick<Line, 'entry' | 'shift' | 'zone'> & Partial<Pick<Line, 'isBreakDeducted'>>;
  areTimesRequired: boolean;
}

/** They start as the entry's times, or else the shift's. */
export function TimeFields({ line, areTimesRequired }: Props): ReactNode {
  const { entry, shift, zone, isBreakDeducted } = line;
  const local = (at?: Date): string | undefined => at && localTextOf(at, zone);
  const isRunning = entry && !entry.ends_at && !entry.missed_at && !entry.deleted_at;

  const recorded = isBreakDeducted
    ? 'None is recorded, so the scheduled break is deducted.'
    : describeRecordedBreaks(entry?.breaks_taken ?? [], zone);

  return (
    <>
      {isRunning && (
        <Notice tone="warning">
          The clock is still running, and an end stops it. To change only the start, wait for the clock-out.
        </Notice>
      )}

      <div className="grid gap-3 sm:grid-cols-2">
        <Input
          label="Start"
          type="datetime-local"
          name="start"
          defaultValue={local((entry ?? shift)?.starts_at)}
          required={areTimesRequired}
        />
        <Input
          label="End"
          type="datetime-local"
          name="end"
          defaultValue={local(entry?.ends_at ?? shift?.ends_at)}
          required={areTimesRequired}
        />
      </div>

      <Input
        label="Unpaid break (minutes)"
        name="break"
        inputMode="numeric"
        autoComplete="off"
        defaultValue={(entry && countBreakMinutes(entry)) || ''}
        hint={
          entry
            ? `${recorded} Blank leaves the breaks as they are, and 0 says that none was taken.`
            : 'Optional. 0 says that none was taken.'
        }
      />
    </>
  );
}
