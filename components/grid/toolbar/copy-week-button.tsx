import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { GridFilters } from '@/lib/shifts/grid/filters';
import { addDays } from '@/lib/time/days';
import { WeekLabel } from './week-label';

interface Props {
  /** "Dec 7 to 13" */
  week: string;
  filters: GridFilters;
  action: FormAction;
}

export function CopyWeekButton({ week, filters, action }: Props): ReactNode {
  return (
    <SheetForm
      label={<WeekLabel verb="Copy" />}
      size="small"
      title={`Copy ${week}`}
      submit="Preview"
      action={action}
      values={{ ...filters }}
    >
      <Input
        label="To the week of"
        hint="The copies are drafts. Shifts that are there already are skipped."
        type="date"
        name="to"
        defaultValue={addDays(filters.from, 7)}
        required
      />
      <Checkbox
        label="Keep their doctors"
        hint="A copy is left open if a rule bars its doctor."
        name="doctors"
        defaultChecked
      />
    </SheetForm>
  );
}
