import type { ReactNode } from 'react';
import { useTicks } from '@/components/take-several/ticks';
import { firstMonthOnOffer } from '@/lib/shifts/shopping/calendar';
import { type CalendarProps, MonthCalendar } from './month-calendar';
import { OwnDay } from './own-day';
import { useMonth } from './use-month';

/** The calendar above the open shifts. `query` holds the filters that its counts follow. */
export function ShopMonth({ query, ...calendar }: CalendarProps & { query: string }): ReactNode {
  const { month, day } = calendar.place;
  const reading = useMonth(month, query);
  const holds = day && reading.view?.days[day];

  return (
    <>
      <MonthCalendar
        {...calendar}
        reading={reading}
        earliest={firstMonthOnOffer(calendar.today)}
        ticks={useTicks()?.ticks}
      />
      {holds && <OwnDay holds={holds} />}
    </>
  );
}
