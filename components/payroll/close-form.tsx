import type { ReactNode } from 'react';
import { KeptSheetForm } from '@/components/timesheet/kept-replies';
import { writeHours } from '@/components/timesheet/line-words';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { stampLines } from '@/lib/payroll/close';
import type { Obstacle } from '@/lib/payroll/obstacles';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { Days } from '@/lib/payroll/periods';
import type { Day } from '@/lib/time/days';
import { totalHours } from '@/lib/time-clock/hours/hours';
import { capitalised, countOf } from '@/lib/words';
import { describeDoubtfulLines, describeNegativeHours } from './file-warnings';
import { listNames, namePeriod } from './period-words';

interface Props {
  period: Days;
  lines: PayLine[];
  /** The obstacles that an admin may waive. */
  gaps: Obstacle[];
  /** The period before, if it has been left open. */
  openBefore?: Days;
  today: Day;
  mode: Mode;
  action: FormAction;
}

export function CloseForm({ period, lines, gaps, openBefore, today, mode, action }: Props): ReactNode {
  const people = [...new Map(lines.map((line) => [line.doctorId, line])).values()];
  const uncoded = people.filter(({ payee }) => !payee.code).map(({ doctor }) => doctor);
  const negative = describeNegativeHours(lines);
  const doubtful = describeDoubtfulLines(lines);

  const isRunning = period.last >= today;
  const unfinished = [...(isRunning ? ['the period is not over'] : []), ...gaps.map(describeGap)];
  const mayGrow = isRunning || gaps.some(({ view }) => view !== 'deductions');

  return (
    <KeptSheetForm
      variant="primary"
      size="small"
      label="Close period"
      title={`Close ${namePeriod(period, today)}?`}
      submit="Confirm"
      action={action}
      values={{ first: period.first, last: period.last, stamp: stampLines(lines) }}
    >
      <p className="text-sm">
        {`It has ${writeHours(totalHours(lines).paid)} paid hours for ${countOf(people.length, 'person', 'people')}. Once it is closed, its files never change.`}
      </p>

      {openBefore && (
        <Notice tone="warning">{`The period before, ${namePeriod(openBefore, today)}, is still open. Closing this one does not close it.`}</Notice>
      )}

      {doubtful && <Notice tone="warning">{doubtful}</Notice>}
      {negative && <Notice tone="warning">{negative}</Notice>}

      {uncoded.length > 0 && (
        <Notice tone="warning">
          {`${listNames(uncoded)} ${uncoded.length === 1 ? 'has' : 'have'} no employee code, and the files will be frozen without one. `}
          <TextLink href="/admin/people">See People</TextLink>
        </Notice>
      )}

      {pushesChanges(mode) && (
        <Notice tone="neutral">
          When I Work is not told. Its own period stays open until you close it there.
        </Notice>
      )}

      {unfinished.length > 0 && (
        <Checkbox
          label="Close it all the same"
          hint={`${capitalised(listNames(unfinished))}. ${mayGrow ? 'What comes later' : 'A later change'} becomes a correction in the next period.`}
          name="accepts_gaps"
          required
        />
      )}
    </KeptSheetForm>
  );
}

function describeGap({ view, count }: Obstacle): string {
  if (view === 'deductions')
    return `${countOf(count, 'correction takes', 'corrections take')} back hours that were paid`;

  return view === 'running'
    ? `${countOf(count, 'entry has', 'entries have')} no clock-out`
    : `${countOf(count, 'shift has', 'shifts have')} no time recorded`;
}
