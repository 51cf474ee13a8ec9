import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { AllRowsChoice } from '@/components/ui/row-choice';
import type { Named } from '@/lib/company/choices';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { Day } from '@/lib/time/days';
import { withHours } from '@/lib/time-clock/hours/hours';
import { entryItemOf } from '@/lib/time-clock/office/revise';
import { KeptForm } from '../kept-replies';
import type { EntryActions } from './entry-forms';
import { FIGURE_COLUMNS } from './line-figures';
import { isTickable, LineRow } from './line-row';
import { StackedTable } from './stacked-table';

const MOST_SHOWN = 200;
const COLUMNS = ['Day and doctor', 'Clocked', ...FIGURE_COLUMNS, 'Flags'];

interface Props {
  lines: PayLine[];
  /** The first of the days that were asked for. */
  first: Day;
  today: Day;
  doctors: Named[];
  /** Missing when time is read-only. */
  actions?: EntryActions;
}

export function SheetLines({ lines, first, today, doctors, actions }: Props): ReactNode {
  const shown = withHours(lines.slice(0, MOST_SHOWN));
  const items = shown.filter(isTickable).map(({ entry }) => entry && entryItemOf(entry));

  const rowActions = shown.some((line) => !line.isFrozen) ? actions : undefined;
  const tickAll =
    items.length > 0 ? (
      <span className="flex items-center">
        <span aria-hidden className="@4xl:hidden">
          All rows
        </span>
        <AllRowsChoice key={items.join()} form="bulk" />
      </span>
    ) : (
      <span className="sr-only">Nothing to approve</span>
    );

  return (
    <>
      {actions && (
        <KeptForm id="bulk" action={actions.approve} className="flex flex-col items-start gap-2 empty:hidden">
          {items.length > 0 && (
            <SubmitButton variant="secondary" size="small">
              Approve the ticked entries
            </SubmitButton>
          )}
        </KeptForm>
      )}

      {lines.length === 0 ? (
        <EmptyState icon={Timer} title="Nothing here in this period" />
      ) : (
        <StackedTable label="Time entries" columns={rowActions ? [tickAll, ...COLUMNS, 'Change'] : COLUMNS}>
          {shown.map((line, place) => (
            <LineRow
              // Several closed periods may each have corrected the same entry.
              key={line.isFrozen ? place : line.key}
              line={line}
              isOfClosedDay={line.day < first && !line.late}
              today={today}
              doctors={doctors}
              actions={rowActions}
            />
          ))}
        </StackedTable>
      )}

      {lines.length > MOST_SHOWN && (
        <p className="text-muted text-sm">{`These are the first ${MOST_SHOWN} of ${lines.length}. The totals and the files count them all.`}</p>
      )}
    </>
  );
}
