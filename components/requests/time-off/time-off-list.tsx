import type { ReactNode } from 'react';
import { KeptShifts } from '@/components/schedule/kept-shifts';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { TimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import { datedTimeOffWords } from '@/lib/time-off/words';
import { ConfirmButton } from '../confirmations';
import { Section } from '../section';

export function TimeOffList({
  periods,
  cancel,
}: {
  periods: TimeOffWithShifts[];
  cancel?: FormAction;
}): ReactNode {
  return (
    <Section title="Approved time off">
      <ul className={classes(CARD, 'divide-y divide-line')}>
        {periods.map((period) => (
          <li key={period.id} className="flex min-h-15 items-center justify-between gap-2 py-2 pr-2 pl-4">
            <div className="min-w-0">
              <p className="font-medium text-sm">{datedTimeOffWords(period)}</p>
              <KeptShifts shifts={period.kept} />
            </div>
            {cancel && (
              <ConfirmButton
                label="Cancel"
                variant="quiet"
                title="Cancel this time off?"
                submit="Cancel time off"
                isDangerous
                action={cancel}
                values={{ period: period.id }}
              >
                <p className="rounded-control bg-sunken p-4 font-semibold">{datedTimeOffWords(period)}</p>
                <p className="text-muted text-sm">
                  You can be booked in that time again. Shifts that were reopened for it do not come back.
                </p>
              </ConfirmButton>
            )}
          </li>
        ))}
        {periods.length === 0 && <li className="p-4 text-muted text-sm">None coming up.</li>}
      </ul>
    </Section>
  );
}
