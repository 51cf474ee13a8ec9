import type { ReactNode } from 'react';
import { KeptSheetForm } from '@/components/timesheet/kept-replies';
import type { FormAction } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { TextArea } from '@/components/ui/field';
import { isSystemOfRecord, type Mode } from '@/lib/company/mode';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { ClosedPeriod as Period } from '@/lib/payroll/periods';
import { isHeldClosed } from '@/lib/payroll/reopen';
import type { Day } from '@/lib/time/days';
import { stampWords } from '@/lib/time/words';
import { VIEWS, type View } from '@/lib/time-clock/office/views';
import { namePeriod } from './period-words';
import { ViewCounts } from './view-counts';

const WATCHED: View[] = ['changed', 'corrections', 'unapproved'];

interface Props {
  period: Period;
  /** Everyone's entries of these days, as they are now. */
  work: PayLine[];
  today: Day;
  zone: string;
  mode: Mode;
  linkTo(view: View): string;
  reopen: FormAction;
}

export function ClosedPeriod({ period, work, today, zone, mode, linkTo, reopen }: Props): ReactNode {
  const { id, closed_at, closed_by } = period.closing;
  const closedAt = stampWords(closed_at, zone, Number(today.slice(0, 4)));

  const counts = WATCHED.map((view) => ({ view, count: work.filter(VIEWS[view].shows).length })).filter(
    ({ count }) => count > 0,
  );

  return (
    <Card title="This period is closed">
      <p className="text-sm">
        {`${closed_by} closed it on ${closedAt}. Its files never change: what changes now becomes a correction in the next open period.`}
      </p>

      {counts.length > 0 && <ViewCounts label="Still to settle" counts={counts} linkTo={linkTo} />}

      <div className="mt-auto flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p className="min-w-48 flex-1 text-muted text-sm">{describeOtherSide(period, mode)}</p>

        {!isHeldClosed(period, mode) && (
          <KeptSheetForm
            size="small"
            label="Reopen"
            title={`Reopen ${namePeriod(period, today)}?`}
            submit="Reopen it"
            isDangerous
            action={reopen}
            values={{ first: period.first, closing: id }}
          >
            <p className="text-sm">
              Its files will follow its entries again, and may then differ from what you sent to payroll.
            </p>
            <TextArea
              label="Reason"
              name="reason"
              hint="It goes in the audit trail."
              maxLength={500}
              required
            />
          </KeptSheetForm>
        )}
      </div>
    </Card>
  );
}

function describeOtherSide(period: Period, mode: Mode): string | undefined {
  if (isHeldClosed(period, mode)) return 'When I Work has it closed, so it can only be reopened there first.';

  return period.isClosedThere === false && !isSystemOfRecord(mode)
    ? 'When I Work has it open, so its times can still be edited there.'
    : undefined;
}
