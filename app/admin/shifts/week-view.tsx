import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { WeekGrid } from '@/components/desk/week-grid';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { Pager } from '@/components/ui/pager';
import { type DeskFilters, matchesDeskFilters } from '@/lib/shifts/desk/filters';
import { tellNamesakesApart, withBadges } from '@/lib/shifts/desk/list';
import { listWeekShifts } from '@/lib/shifts/desk/week';
import { addDays, type Day, periodWords } from '@/lib/time/days';

interface Props {
  filters: DeskFilters;
  firstDay: Day;
  linkTo(change: object): string;
}

/** For an admin's page, which has checked who is asking. */
export async function WeekView({ filters, firstDay, linkTo }: Props): Promise<ReactNode> {
  const { db } = locum();
  const { now, today } = await pageSetting();

  const { shifts, totals } = await listWeekShifts(db, matchesDeskFilters(filters));
  const rows = await withBadges(db, await tellNamesakesApart(db, shifts), now);

  return (
    <>
      {rows.some((row) => row.push === 'waiting') && <AutoRefresh seconds={3} />}

      <Pager
        step="week"
        earlier={linkTo({ from: addDays(firstDay, -7) })}
        later={linkTo({ from: addDays(firstDay, 7) })}
      >
        {periodWords(firstDay, addDays(firstDay, 6))}
      </Pager>
      <WeekGrid
        firstDay={firstDay}
        today={today}
        rows={rows}
        totals={totals}
        linkToDay={(day) => linkTo({ view: undefined, from: day, to: day })}
      />
    </>
  );
}
