import type { ReactNode } from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import { findCalendarPlace } from '@/lib/shifts/shopping/calendar';
import { type Filters, writeFilters } from '@/lib/shifts/shopping/filters';
import type { Day } from '@/lib/time/days';
import { MonthPlaceholder } from './month-placeholder';

const useShopMonth = lazyModule(() => import('./shop-month'));

interface Props {
  filters: Filters;
  today: Day;
  weekStartsOn: number;
  onChange(filters: Filters): void;
  /** What stands here while the month view is off. */
  children: ReactNode;
}

/** Its code is fetched once the list is up, so that the switch answers at once. */
export function ShopCalendar({ filters, today, weekStartsOn, onChange, children }: Props): ReactNode {
  const { loaded, hasFailed } = useShopMonth();

  const place = findCalendarPlace(filters, today);
  if (!place) return children;
  if (!loaded) return <MonthPlaceholder hasFailed={hasFailed} />;

  return (
    <loaded.ShopMonth
      {...{ place, today, weekStartsOn }}
      query={writeFilters({ ...filters, calendar: undefined, sort: undefined, showsBarred: undefined })}
      onMove={(calendar) => onChange({ ...filters, calendar })}
    />
  );
}
