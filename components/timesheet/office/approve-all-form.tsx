import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { PayLine } from '@/lib/payroll/pay-line';
import { planBulkApproval } from '@/lib/time-clock/office/approvable';
import type { SheetFilters } from '@/lib/time-clock/office/sheet';
import { countOf } from '@/lib/words';
import { KeptSheetForm } from '../kept-replies';

interface Props {
  /** Those of every page. */
  lines: PayLine[];
  filters: SheetFilters;
  action: FormAction;
}

export function ApproveAllForm({ lines, filters, action }: Props): ReactNode {
  const { items, stamp, flagged, questioned } = planBulkApproval(lines);
  if (items.length === 0) return null;

  const { first, last, doctorId, view } = filters;

  return (
    <KeptSheetForm
      size="small"
      label={`Approve all ${items.length.toLocaleString('en-US')}${flagged > 0 ? ' unflagged' : ''}`}
      title={`Approve ${countOf(items.length, 'entry', 'entries')}?`}
      submit="Confirm"
      action={action}
      values={{ from: first, to: last, doctor: doctorId, show: view, stamp }}
    >
      <p className="text-sm">
        They are on all the pages of this list, not only this one.
        {flagged > 0 &&
          ` ${countOf(flagged, 'flagged entry is', 'flagged entries are')} left for you to look at.`}
        {questioned > 0 &&
          ` ${countOf(questioned, 'entry waits', 'entries wait')} for your answer to a correction.`}
      </p>
    </KeptSheetForm>
  );
}
