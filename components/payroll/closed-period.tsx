import type { ReactNode } from 'react';
import { KeptSheetForm } from '@/components/timesheet/kept-replies';
import { Card } from '@/components/ui/card';
import { TextArea } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { isSystemOfRecord, type Mode } from '@/lib/company/mode';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { ClosedPeriod as Period } from '@/lib/payroll/periods';
import { isHeldClosed } from '@/lib/payroll/reopen';
import type { Day } from '@/lib/time/days';
import { stampWords } from '@/lib/time/words';
import { VIEWS, type View } from '@/lib/time-clock/office/views';
import { namePeriod } from './period-words';
import { ViewCounts } from './view-counts';

/** A shift that had no time when its period closed needs nothing more. */
const WATCHED: View[] = ['unapproved', 'flagged', 'changed', 'corrections', 'running'];

/** By the system user's name. The time is when Locum heard of it. */
const SYSTEM_CLOSINGS = new Map([
  ['when-i-work', 'It was closed in When I Work, and frozen here'],
  ['system', 'Locum closed it'],
]);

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
        {`${SYSTEM_CLOSINGS.get(closed_by) ?? `${closed_by} closed it`} on ${closedAt}. Its files never change: what changes now becomes a correction in the next open period.`}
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
              Its files will follow its entries again. Corrections to it that are waiting in a later period go
              back into this one.
            </p>
            <Notice tone="warning">
              Reopen it only if its files have not been paid. Otherwise those corrections would be in no file
              that is still to be paid.
            </Notice>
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
  if (isHeldClosed(period, mode)) return 'To reopen it, first reopen it in When I Work.';

  return period.isClosedThere === false && !isSystemOfRecord(mode)
    ? 'When I Work has it open, so its times can still be edited there.'
    : undefined;
}
