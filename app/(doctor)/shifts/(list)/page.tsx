import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { pack } from '@/components/shell/cache/packed';
import { NotYet } from '@/components/shell/not-yet';
import { Shop } from '@/components/shopping/shop';
import { TakeSeveral } from '@/components/take-several/take-several';
import { canWriteShifts } from '@/lib/company/mode';
import { narrowToCalendar } from '@/lib/shifts/shopping/calendar';
import {
  dropPastDates,
  FILTERS_COOKIE,
  type Filters,
  parseFilters,
  writeFilters,
} from '@/lib/shifts/shopping/filters';
import { readFirstScreen } from '@/lib/shifts/shopping/first-screen';
import { listChoices } from '@/lib/shifts/shopping/list-choices';
import type { Day } from '@/lib/time/days';
import { saveOwnSearch } from '../../me/searches/actions';
import { checkTicked, takeTicked } from '../actions';

export const metadata: Metadata = { title: 'Open shifts' };

export default async function ShiftsPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const [doctor, { company, mode, now, today }] = await Promise.all([
    viewerWith('shift-shopping'),
    pageSetting(),
  ]);
  if (!doctor) return <NotYet mode={mode} />;

  const { db } = locum();

  const query = await queryFrom(searchParams);
  const asked = parseFilters(query);
  const remembered = await rememberedFilters(today);
  const filters = writeFilters(asked) ? asked : remembered;
  const hasRequests = (await viewerAccess()).has('requests');
  const shopper = { doctor, filters: narrowToCalendar(filters, today), now, hasRequests, hidesBarred: true };

  const [screen, choices] = await Promise.all([
    readFirstScreen(locum(), shopper, today),
    listChoices(db, doctor),
  ]);

  return (
    <TakeSeveral actions={canWriteShifts(mode) ? { take: takeTicked, check: checkTicked } : undefined}>
      <Shop
        saveSearch={doctor.is_doctor ? saveOwnSearch : undefined}
        asked={filters}
        remembered={remembered}
        served={pack({ filters: shopper.filters, ...screen })}
        choices={choices}
        weekStartsOn={company.week_starts_on}
      />
    </TakeSeveral>
  );
}

async function rememberedFilters(today: Day): Promise<Filters> {
  const query = new URLSearchParams((await cookies()).get(FILTERS_COOKIE)?.value);

  return dropPastDates(parseFilters(query), today);
}
