import type { ReactNode } from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import type { Day } from '@/lib/time/days';
import { MonthPlaceholder } from './month-placeholder';
import { useSchedulePlace } from './use-schedule-place';
import { ViewSwitch } from './view-switch';

const useScheduleMonth = lazyModule(() => import('./schedule-month'));

interface Props {
  today: Day;
  weekStartsOn: number;
  /** Draws what stands above both views, with the switch between them. */
  drawTop(viewSwitch: ReactNode): ReactNode;
  /** The schedule as a list. */
  children: ReactNode;
}

export function ScheduleViews({ today, weekStartsOn, drawTop, children }: Props): ReactNode {
  const [place, move] = useSchedulePlace(today);
  const { loaded, hasFailed } = useScheduleMonth();

  return (
    <>
      {drawTop(
        <ViewSwitch isMonth={place !== undefined} onChange={(isMonth) => move(isMonth ? {} : null)} />,
      )}
      {!place && children}
      {place && !loaded && <MonthPlaceholder hasFailed={hasFailed} />}
      {place && loaded && <loaded.ScheduleMonth {...{ place, today, weekStartsOn }} onMove={move} />}
    </>
  );
}
