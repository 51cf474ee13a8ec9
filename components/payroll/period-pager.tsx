import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { Pager } from '@/components/ui/pager';
import { TextLink } from '@/components/ui/text-link';
import type { Calendar, Days, PayPeriod } from '@/lib/payroll/periods';
import { addDays, type Day, daysBetween } from '@/lib/time/days';
import { namePeriod } from './period-words';

interface Props {
  days: Days;
  /** Missing unless the days are exactly one period. */
  period?: PayPeriod;
  /** The period before, if it has been left open. */
  openBefore?: Days;
  calendar: Calendar;
  today: Day;
  linkTo(days: Days): string;
}

export function PeriodPager({ period, openBefore, ...props }: Props): ReactNode {
  if (!period) return <RangePager {...props} />;

  const { calendar, today, linkTo } = props;
  const before = calendar(addDays(period.first, -1));

  return (
    <>
      <Pager step="period" earlier={linkTo(before)} later={linkTo(calendar(addDays(period.last, 1)))}>
        <span className="flex flex-wrap items-center justify-center gap-x-2 text-lg">
          {namePeriod(period, today)}{' '}
          {period.closing ? <Badge tone="good">Closed</Badge> : <Badge tone="info">Open</Badge>}
        </span>
      </Pager>

      {openBefore && (
        <Notice>
          The period before, <TextLink href={linkTo(openBefore)}>{namePeriod(openBefore, today)}</TextLink>,
          is over and still open.
        </Notice>
      )}
    </>
  );
}

/** Other days step by their own length. */
function RangePager({ days, calendar, today, linkTo }: Omit<Props, 'period' | 'openBefore'>): ReactNode {
  const { first, last } = days;
  const length = daysBetween(first, last) + 1;
  const linkToShifted = (by: number): string =>
    linkTo({ first: addDays(first, by), last: addDays(last, by) });

  const nearest = calendar(first <= today && today <= last ? today : last);

  return (
    <>
      <Pager step="period" earlier={linkToShifted(-length)} later={linkToShifted(length)}>
        <span className="text-lg">{namePeriod(days, today)}</span>
      </Pager>

      <Notice tone="neutral">
        These days are not one pay period.{' '}
        <TextLink href={linkTo(nearest)}>{`Go to the period ${namePeriod(nearest, today)}`}</TextLink>
      </Notice>
    </>
  );
}
