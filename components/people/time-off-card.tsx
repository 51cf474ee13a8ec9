import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { canWriteShifts, type Mode, pushesChanges } from '@/lib/company/mode';
import type { NotedTimeOff } from '@/lib/office/doctor-time-off';
import { datedTimeOffWords } from '@/lib/time-off/words';

interface Props {
  periods: NotedTimeOff[];
  mode: Mode;
  cancel: FormAction;
  /** The form that adds some. */
  children?: ReactNode;
}

export function TimeOffCard({ periods, mode, cancel, children }: Props): ReactNode {
  return (
    <Card title="Time off" aside={children}>
      {periods.length === 0 && <p className="text-muted text-sm">None is coming up.</p>}

      {periods.map((period) => (
        <div key={period.id} className="flex items-center justify-between gap-2 text-sm">
          <div className="wrap-anywhere min-w-0">
            <p>{datedTimeOffWords(period)}</p>
            <p className="text-muted text-xs">{period.remarks.join(' · ')}</p>
          </div>

          {canWriteShifts(mode) && (
            <SheetForm
              label="Cancel"
              variant="quiet"
              size="small"
              title="Cancel this time off?"
              submit="Cancel time off"
              isDangerous
              action={cancel}
              values={{ period: period.id }}
            >
              <p>{datedTimeOffWords(period)}</p>
              <p className="text-muted text-sm">
                {pushesChanges(mode) && 'It is cancelled in When I Work too. '}
                The doctor is told. Shifts that were reopened for it stay open.
              </p>
            </SheetForm>
          )}
        </div>
      ))}
    </Card>
  );
}
