import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/ui/action-form';
import { EmptyState } from '@/components/ui/empty-state';
import { AllRowsChoice, RowChoice } from '@/components/ui/row-choice';
import { SubmitButton } from '@/components/ui/submit-button';
import { Cell, NumberCell, Table } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { whenWords } from '@/lib/shifts/details';
import type { Day } from '@/lib/time/days';
import { dayWords } from '@/lib/time/words';
import { entryItemOf } from '@/lib/time-clock/office/revise';
import type { SheetLine } from '@/lib/time-clock/office/sheet';
import { distanceOf, hoursOf } from '@/lib/time-clock/office/sheet';
import { distanceWords } from '@/lib/words';
import type { EntryActions } from './entry-forms';
import { AdjustForm, AnswerForm } from './entry-forms';
import { FlagBadges } from './flag-badges';
import { clockedWords } from './line-words';

const MOST_SHOWN = 200;
const COLUMNS = ['Day', 'Doctor', 'Clocked', '>Scheduled', '>Worked', '>Distance', 'Flags'];

interface Props {
  lines: SheetLine[];
  today: Day;
  /** Missing when time is read-only. */
  actions?: EntryActions;
}

export function SheetLines({ lines, today, actions }: Props): ReactNode {
  const items = lines.slice(0, MOST_SHOWN).map(({ entry }) => entry && entryItemOf(entry));
  const columns = actions
    ? [<AllRowsChoice key={items.join()} form="bulk" />, ...COLUMNS, 'Change']
    : COLUMNS;

  return (
    <>
      {actions && (
        <ActionForm id="bulk" action={actions.approve} className="flex flex-col items-start gap-2">
          {lines.length > 0 && (
            <SubmitButton variant="secondary" size="small">
              Approve the ticked entries
            </SubmitButton>
          )}
        </ActionForm>
      )}

      {lines.length === 0 ? (
        <EmptyState icon={Timer} title="Nothing here in this period" />
      ) : (
        <Table label="Time entries" columns={columns}>
          {lines.slice(0, MOST_SHOWN).map((line) => (
            <LineRow key={line.key} line={line} today={today} actions={actions} />
          ))}
        </Table>
      )}

      {lines.length > MOST_SHOWN && (
        <p className="text-muted text-sm">{`These are the first ${MOST_SHOWN} of ${lines.length}. The totals and the CSV count them all.`}</p>
      )}
    </>
  );
}

function LineRow({ line, today, actions }: Omit<Props, 'lines'> & { line: SheetLine }): ReactNode {
  const { entry, shift, correction, zone } = line;
  const { scheduled, worked } = hoursOf([line]);
  const distance = distanceOf(line);

  const day = dayWords(line.day, today);
  const asked = correction?.resolved_at === null ? correction : undefined;

  return (
    <tr className="hover:bg-sunken/50 has-checked:bg-accent-soft/50">
      {actions && (
        <Cell className="w-0 py-0">
          {entry?.ends_at && !entry.approved_at && (
            <RowChoice
              key={entryItemOf(entry)}
              label={`${line.doctor}, ${day}`}
              form="bulk"
              name="entry"
              value={entryItemOf(entry)}
            />
          )}
        </Cell>
      )}
      <Cell>
        <TextLink href={entry ? `/admin/timesheets/${entry.id}` : `/admin/shifts/${shift?.id}`}>
          {day}
        </TextLink>
      </Cell>
      <Cell className="min-w-44">
        {line.doctor}
        <p className="text-muted text-xs">{shift?.hospital}</p>
      </Cell>
      <Cell>
        {clockedWords(line).hours}
        <p className="text-muted text-xs">{shift && `Shift: ${whenWords(shift).hours}`}</p>
      </Cell>
      <NumberCell>{scheduled.toFixed(2)}</NumberCell>
      <NumberCell>{worked.toFixed(2)}</NumberCell>
      <NumberCell>{distance !== undefined && distanceWords(distance)}</NumberCell>
      <Cell className="min-w-36">
        <FlagBadges line={line} />
        {asked && <p className="wrap-anywhere mt-1 text-xs">{asked.reason}</p>}
      </Cell>
      {actions && (
        <Cell>
          <div className="flex gap-1">
            <AdjustForm
              entry={entry}
              shift={shift}
              zone={zone}
              action={entry ? actions.adjust : actions.add}
            />
            {asked && <AnswerForm id={asked.id} asked={asked.reason} action={actions.answer} />}
          </div>
        </Cell>
      )}
    </tr>
  );
}
