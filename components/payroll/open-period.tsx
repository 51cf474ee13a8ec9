import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { canWriteShifts, type Mode } from '@/lib/company/mode';
import { listObstacles, type Obstacle } from '@/lib/payroll/obstacles';
import type { PayLine } from '@/lib/payroll/pay-line';
import type { Days, PayPeriod } from '@/lib/payroll/periods';
import type { Day } from '@/lib/time/days';
import type { View } from '@/lib/time-clock/office/views';
import { CloseForm } from './close-form';
import { ViewCounts } from './view-counts';

interface Props {
  period: PayPeriod;
  /** Everyone's. */
  lines: PayLine[];
  work: PayLine[];
  /** The period before, if it has been left open. */
  openBefore?: Days;
  today: Day;
  mode: Mode;
  linkTo(view: View): string;
  close: FormAction;
}

export function OpenPeriod({ linkTo, close, work, ...facts }: Props): ReactNode {
  const { period, today, mode } = facts;

  const obstacles = listObstacles(work).filter(({ count }) => count > 0);
  const whyNot = explainWhyNot(facts, obstacles);

  return (
    <Card title="Before it closes">
      {obstacles.length > 0 && <ViewCounts label="Still to settle" counts={obstacles} linkTo={linkTo} />}

      <div className="mt-auto flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p className="min-w-48 flex-1 text-muted text-sm">
          {whyNot ?? describeReadiness(obstacles, period.last >= today)}
        </p>

        {whyNot ? (
          canWriteShifts(mode) && (
            <Button variant="secondary" size="small" disabled>
              Close period
            </Button>
          )
        ) : (
          <CloseForm {...facts} gaps={obstacles} action={close} />
        )}
      </div>
    </Card>
  );
}

function explainWhyNot(
  { period, today, mode }: Pick<Props, 'period' | 'today' | 'mode'>,
  obstacles: Obstacle[],
): string | undefined {
  if (!canWriteShifts(mode)) return 'Periods are closed in When I Work for now.';
  if (period.first > today) return 'This period has not begun.';

  return obstacles.some(({ isWaivable }) => !isWaivable)
    ? 'It can close once every entry is approved, no flag is unsettled and every request is answered.'
    : undefined;
}

function describeReadiness(gaps: Obstacle[], isRunning: boolean): string {
  const sentences = [
    gaps.some(({ view }) => view !== 'deductions') && 'Some time is not recorded yet.',
    gaps.some(({ view }) => view === 'deductions') && 'It takes back hours that an earlier period paid.',
  ].filter(Boolean);
  if (sentences.length > 0) return `${sentences.join(' ')} You can close it all the same.`;

  return isRunning ? 'Nothing is left to settle so far. It is not over yet.' : 'Nothing is left to settle.';
}
