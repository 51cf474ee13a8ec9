import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { PageLinks } from '@/components/ui/page-links';
import { AllRowsHeading, StackedTable } from '@/components/ui/stacked-table';
import type { Named } from '@/lib/company/choices';
import { takePage } from '@/lib/paging';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { Day } from '@/lib/time/days';
import { withHours } from '@/lib/time-clock/hours/hours';
import { isApprovable } from '@/lib/time-clock/office/approvable';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import type { SheetFilters } from '@/lib/time-clock/office/sheet';
import { KeptForm } from '../kept-replies';
import { ApproveAllForm } from './approve-all-form';
import type { EntryActions } from './entry-forms';
import { FIGURE_COLUMNS } from './line-figures';
import { LineRow } from './line-row';
import type { Paging } from './paging';

const PAGE_SIZE = 20;
const COLUMNS = ['Day and doctor', 'Clocked', ...FIGURE_COLUMNS, 'Flags'];

interface Props {
  lines: PayLine[];
  filters: SheetFilters;
  paging: Paging;
  today: Day;
  doctors: Named[];
  /** Missing when time is read-only. */
  actions?: EntryActions;
  approveAll: FormAction;
}

export function SheetLines({
  lines,
  filters,
  paging,
  today,
  doctors,
  actions,
  approveAll,
}: Props): ReactNode {
  const { rows, page } = takePage(lines, paging.asked, PAGE_SIZE);

  // Rounding is carried along a doctor's lines, which may have begun on an earlier page.
  const earlier = lines
    .slice(0, page.offset)
    .filter((line) => rows.some((row) => row.doctorId === line.doctorId));
  const shown = withHours([...earlier, ...rows]).slice(earlier.length);

  const items = shown.filter(isApprovable).map(({ entry }) => entry && writeEntryItem(entry));

  const rowActions = shown.some((line) => !line.isFrozen) ? actions : undefined;
  const tickAll =
    items.length > 0 ? (
      <AllRowsHeading key={items.join()} form="bulk" />
    ) : (
      <span className="sr-only">Nothing to approve</span>
    );

  return (
    <>
      {actions && (
        <div className="flex flex-wrap items-start gap-2 has-[>:only-child:empty]:hidden">
          <KeptForm
            id="bulk"
            action={actions.approve}
            className="flex min-w-0 flex-col items-start gap-2 empty:hidden"
          >
            {items.length > 0 && (
              <SubmitButton variant="secondary" size="small">
                Approve the ticked entries
              </SubmitButton>
            )}
          </KeptForm>
          {page.total > page.size && <ApproveAllForm lines={lines} filters={filters} action={approveAll} />}
        </div>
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
              isOfClosedDay={line.day < filters.first && !line.late}
              today={today}
              doctors={doctors}
              actions={rowActions}
            />
          ))}
        </StackedTable>
      )}

      <PageLinks label="Time entries" page={page} linkTo={paging.linkTo} />
    </>
  );
}
