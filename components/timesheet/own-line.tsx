import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { DateBlock } from '@/components/ui/date-block';
import { TextArea } from '@/components/ui/field';
import { SheetForm } from '@/components/ui/sheet-form';
import { placeWords, whenWords } from '@/lib/shifts/details';
import { dayParts } from '@/lib/time/days';
import type { Line } from '@/lib/time-clock/timesheet';
import { FlagBadges } from './flag-badges';
import { clockedWords, minutesWords } from './line-words';

export function OwnLine({ line, askForCorrection }: { line: Line; askForCorrection: FormAction }): ReactNode {
  const { shift, entry, correction } = line;
  const { hours, clockChange } = clockedWords(line);

  return (
    <li className="flex items-start gap-3 p-3">
      <DateBlock {...dayParts(line.day)} />

      <div className="wrap-anywhere flex min-w-0 flex-1 flex-col items-start gap-1 text-sm">
        <p className="flex w-full justify-between gap-2 font-medium text-base">
          {hours}
          {entry?.ends_at && (
            <span className="whitespace-nowrap tabular-nums">{minutesWords(line.workedMinutes)}</span>
          )}
        </p>
        {shift && <p className="text-muted">{`${placeWords(shift)}, scheduled ${whenWords(shift).hours}`}</p>}
        {clockChange && <p className="text-muted">{clockChange}</p>}
        <FlagBadges line={line} />

        {correction && <p className="text-muted">{`You asked: ${correction.reason}`}</p>}
        {(correction?.answer || entry?.adjustment) && (
          <p>{`The office says: ${correction?.answer ?? entry?.adjustment}`}</p>
        )}

        {(!correction || correction.resolved_at) && (
          <SheetForm
            label="Ask for a correction"
            variant="quiet"
            size="small"
            className="-my-1 -ml-3"
            title="Ask for a correction"
            submit="Send to the office"
            action={askForCorrection}
            values={{ entry: entry?.id, shift: shift?.id }}
          >
            <TextArea label="What should it be, and why?" name="reason" rows={4} maxLength={500} required />
          </SheetForm>
        )}
      </div>
    </li>
  );
}
