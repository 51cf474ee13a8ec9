import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import type { FormAction } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { SheetForm } from '@/components/ui/sheet-form';
import type { Mode } from '@/lib/company/mode';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import { periodWords } from '@/lib/time/days';
import { before } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import type { TimeOff } from '@/lib/time-off/list-time-off';

interface Props {
  personId: number;
  periods: TimeOff[];
  mode: Mode;
  zone: string;
  grant: FormAction;
  withdraw: FormAction;
}

export function TimeOffCard({ personId, periods, mode, zone, grant, withdraw }: Props): ReactNode {
  const add = ownsDirectory(mode) && (
    <SheetForm
      label="Add time off"
      size="small"
      title="Add time off"
      submit="Save"
      action={grant}
      values={{ person: personId }}
    >
      <div className="grid grid-cols-2 gap-3">
        <Input label="First day" type="date" name="first" required />
        <Input label="Last day" type="date" name="last" required />
      </div>
    </SheetForm>
  );

  return (
    <Card title="Time off" aside={add}>
      {periods.length === 0 && <p className="text-muted text-sm">None is coming up.</p>}

      {periods.map((period) => (
        <div key={period.id} className="flex items-center justify-between gap-2 text-sm">
          {periodWords(dayAt(period.starts_at, zone), dayAt(before(period.ends_at, 1), zone))}
          {!isImported(mode, period) && (
            <ActionButton variant="quiet" action={withdraw} values={{ period: period.id }}>
              Remove
            </ActionButton>
          )}
        </div>
      ))}
    </Card>
  );
}
