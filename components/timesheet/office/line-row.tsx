import type { ReactNode } from 'react';
import { RowChoice } from '@/components/ui/row-choice';
import { Cell } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import type { Named } from '@/lib/company/choices';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { Day } from '@/lib/time/days';
import { dayWords } from '@/lib/time/words';
import type { Flag } from '@/lib/time-clock/flags';
import { isApprovable } from '@/lib/time-clock/office/approvable';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { findFurthestDistance } from '@/lib/time-clock/office/sheet';
import { canApprove } from '@/lib/time-clock/office/views';
import { distanceWords } from '@/lib/words';
import { FlagBadges } from '../flag-badges';
import { AnswerForms } from './answer-forms';
import { ApproveButton, DeleteEntryForm, type EntryActions, TimesForm } from './entry-forms';
import { LineFigures, type LineWithHours } from './line-figures';
import { LineTimes } from './line-times';

/** For the flags that an approval does not put right. */
const ADVICE: Partial<Record<Flag, string>> = {
  overlap: 'To approve it, first adjust or delete one of the two.',
  two_doctors: 'Both are paid. If only one worked, delete the wrong entry.',
  differs: 'Open it to choose which version stays.',
  two_breaks: 'Both come off. If they are one break, adjust it and type its minutes.',
};

interface Props {
  line: LineWithHours;
  /** It is listed only because its doctor has asked about it. */
  isOfClosedDay: boolean;
  today: Day;
  doctors: Named[];
  actions?: EntryActions;
}

export function LineRow({ line, isOfClosedDay, today, doctors, actions }: Props): ReactNode {
  const { entry, shift } = line;
  const day = dayWords(line.day, today);
  const distance = Math.round(findFurthestDistance(line) ?? 0);
  const advice = !line.isFrozen && line.flags.map((flag) => ADVICE[flag]).find(Boolean);

  return (
    <tr className="hover:bg-sunken/50 has-checked:bg-accent-soft/50">
      {actions && (
        <Cell className="top-1 right-0 py-0 @max-4xl:absolute @4xl:w-0">
          {entry && isApprovable(line) && (
            <RowChoice
              key={writeEntryItem(entry)}
              label={`${line.doctor}, ${day}`}
              form="bulk"
              name="entry"
              value={writeEntryItem(entry)}
            />
          )}
        </Cell>
      )}

      <Cell className="@max-4xl:mr-10 @max-4xl:w-full @4xl:min-w-36">
        <TextLink href={entry ? `/admin/timesheets/${entry.id}` : `/admin/shifts/${shift?.id}`}>
          {day}
        </TextLink>
        <p className="wrap-anywhere">{line.doctor}</p>
        <p className="text-muted text-xs">{line.hospital}</p>
      </Cell>

      <Cell className="@max-4xl:w-full @4xl:min-w-44 @4xl:max-w-64">
        <LineTimes line={line} today={today} doctors={doctors} />
        {isOfClosedDay && (
          <p className="mt-0.5 text-muted text-xs">
            Its period is closed. A change becomes a correction in this one.
          </p>
        )}
      </Cell>

      <LineFigures line={line} />

      <Cell className="w-full @max-4xl:has-[>:only-child:empty]:hidden @4xl:w-48 @4xl:min-w-36">
        <FlagBadges line={line} />
        {advice && <p className="mt-1 text-danger text-xs">{advice}</p>}
        {distance > 0 && (
          <p className="mt-1 text-muted text-xs">{`Punched ${distanceWords(distance)} away`}</p>
        )}
      </Cell>

      {actions && (
        <Cell className="w-full @4xl:w-0">
          {!line.isFrozen && <LineActions line={line} actions={actions} />}
        </Cell>
      )}
    </tr>
  );
}

function LineActions({ line, actions }: { line: PayLine; actions: EntryActions }): ReactNode {
  const { entry, flags } = line;
  const mayBeDouble = flags.includes('overlap') || flags.includes('two_doctors');

  return (
    <div className="flex flex-wrap gap-2 whitespace-nowrap @4xl:w-41 @4xl:gap-1">
      <AnswerForms line={line} actions={actions} />
      {entry?.deleted_at && canApprove(line) && <ApproveButton entry={entry} action={actions.approve} />}
      <TimesForm line={line} actions={actions} />
      {entry && mayBeDouble && <DeleteEntryForm entry={entry} action={actions.remove} />}
    </div>
  );
}
