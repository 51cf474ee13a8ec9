import { Ban, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SheetFooter } from '@/components/ui/sheets/sheet-footer';
import { Spinner } from '@/components/ui/spinner';
import type { Outcome, Outcomes } from '@/lib/shifts/take-several/outcome';
import type { Tick } from '@/lib/shifts/take-several/tick';
import { countOf } from '@/lib/words';
import { Remark, TickWords } from './tick-words';

interface Props {
  ticks: Tick[];
  outcomes: Outcomes;
  onDone(): void;
}

export function OutcomeList({ ticks, outcomes, onDone }: Props): ReactNode {
  const all = Object.values(outcomes);

  return (
    <>
      <ul aria-label="Results" aria-live="polite" className="divide-y divide-line">
        {ticks.map((shift) => (
          <li key={shift.id} className="py-2">
            <TickWords shift={shift}>
              <OutcomeRemark outcome={outcomes[shift.id]} />
            </TickWords>
          </li>
        ))}
      </ul>

      <SheetFooter>
        {all.some(({ is }) => is === 'confirming') && (
          <p className="text-center text-muted text-sm">We will keep asking, even if you leave this page.</p>
        )}
        {all.some((outcome) => outcome.is === 'refused' && outcome.mayRetry) && (
          <p className="text-center text-muted text-sm">Those worth another try are still ticked.</p>
        )}

        {/* Confirm had the focus, and has gone. */}
        <Button size="large" autoFocus onClick={onDone}>
          Done
        </Button>
      </SheetFooter>
    </>
  );
}

/** "5 shifts are yours", or "3 of 5 shifts are yours" */
export function summarizeOutcomes(outcomes: Outcomes): string {
  const all = Object.values(outcomes);
  const taken = all.filter(({ is }) => is === 'taken').length;
  const isSettled = all.every(({ is }) => is !== 'confirming');

  if (taken === 0) return isSettled ? 'No shift was taken' : 'Confirming your shifts';

  const share = taken < all.length ? `${taken} of ` : '';

  return `${share}${countOf(all.length, 'shift')} ${taken === 1 ? 'is' : 'are'} yours${isSettled ? '' : ' so far'}`;
}

function OutcomeRemark({ outcome }: { outcome?: Outcome }): ReactNode {
  if (outcome?.is === 'refused')
    return <Remark icon={<Ban />} className="text-danger">{`Not taken. ${outcome.reason}`}</Remark>;

  return outcome?.is === 'taken' ? (
    <Remark icon={<CircleCheck />} className="font-medium text-accent">
      Yours
    </Remark>
  ) : (
    <Remark icon={<Spinner />} className="text-info">
      Confirming with When I Work
    </Remark>
  );
}
