'use client';

import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { ShopCalendar } from '@/components/month/shop-calendar';
import { ViewSwitch } from '@/components/month/view-switch';
import { type SaveAction, SaveSearch } from '@/components/saved-searches/save-search';
import { type Packed, unpack } from '@/components/shell/cache/packed';
import { lazyModule } from '@/components/shell/lazy-module';
import { LateTakes } from '@/components/take/late-takes';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { narrowToCalendar, openCalendar } from '@/lib/shifts/shopping/calendar';
import { type Filters, NO_FILTERS, writeFilters } from '@/lib/shifts/shopping/filters';
import type { Choices } from '@/lib/shifts/shopping/list-choices';
import { countOf } from '@/lib/words';
import { ActiveFilters } from './active-filters';
import { DayStrip } from './day-strip';
import { ListOptions } from './list-options';
import { OfferList } from './offer-list';
import { type Seed, useNewerSeed, useOverview } from './queries';
import { useCurrentDates, useFilters } from './use-filters';

/** It is fetched once the list is up, so that it opens at once and with no signal. */
const useFilterPanel = lazyModule(() => import('./filter-panel'));
const useLiveOffers = lazyModule(() => import('./live-offers'));

interface Props {
  /** The seed's filters, before the calendar narrowed them. */
  asked: Filters;
  /** The cookie's. */
  remembered: Filters;
  served: Packed<Seed>;
  choices: Choices;
  weekStartsOn: number;
  saveSearch?: SaveAction;
}

export function Shop({ asked, remembered, served, choices, weekStartsOn, saveSearch }: Props): ReactNode {
  const seed = useMemo(() => unpack(served), [served]);
  const { filters, apply, leaveNew } = useFilters(asked, remembered);
  const [today, setToday] = useState(seed.overview.today);
  const query = writeFilters(narrowToCalendar(filters, today));

  const { overview, isBehind } = useOverview(query, seed);
  const { home, staleSince } = overview;
  if (overview.today > today) setToday(overview.today);

  useNewerSeed(seed);
  const { loaded: live } = useLiveOffers();
  useCurrentDates({ filters, apply }, overview.today);

  /** What the sheet starts from, while it is open. */
  const [draft, setDraft] = useState<Filters>();
  const { loaded, hasFailed } = useFilterPanel();

  function applyForm(chosen: Filters): void {
    setDraft(undefined);
    // Dates that are typed in are not the calendar's, so they lead back to the list.
    apply({ ...chosen, calendar: chosen.from || chosen.to ? undefined : filters.calendar });
    window.scrollTo(0, 0);
  }

  return (
    <div className="grid grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_23rem]">
      <div className="flex flex-col gap-3">
        <LateTakes takes={overview.lateTakes} />
        <PageHeader
          title="Open shifts"
          subtitle={isBehind ? '\u00a0' : `${countOf(overview.takeable, 'shift')} for you`}
        >
          <ViewSwitch
            isMonth={filters.calendar !== undefined}
            onChange={(isMonth) =>
              apply(isMonth ? openCalendar(filters) : { ...filters, calendar: undefined })
            }
          />
          <Button variant="secondary" className="lg:hidden" onClick={() => setDraft(filters)}>
            <SlidersHorizontal aria-hidden />
            <span className="max-sm:sr-only">Filters</span>
          </Button>
        </PageHeader>

        {hasFailed && draft && (
          <Notice tone="neutral">The filters did not load. Reload the page when you have a signal.</Notice>
        )}
        {staleSince && (
          <Notice tone="neutral">{`This list was last updated ${staleSince}, so some shifts may have gone. Each is checked when you take it.`}</Notice>
        )}

        <ShopCalendar filters={filters} today={today} weekStartsOn={weekStartsOn} onChange={apply}>
          <DayStrip days={overview.days} filters={filters} onChange={apply} />
        </ShopCalendar>
        <div className="flex flex-wrap items-center gap-1.5">
          <ActiveFilters
            filters={filters}
            choices={choices}
            home={home}
            weekStartsOn={weekStartsOn}
            onChange={apply}
            onLeaveNew={() => leaveNew(today)}
          />
          {saveSearch && !filters.newIds && (
            <SaveSearch filters={{ ...filters, calendar: undefined }} save={saveSearch} />
          )}
        </div>
        <ListOptions
          filters={filters}
          barred={isBehind && !filters.showsBarred ? 0 : overview.barred}
          hasOrigin={Boolean(home || filters.near)}
          onChange={apply}
          onPropose={setDraft}
        />

        <OfferList
          filters={filters}
          query={query}
          seed={seed}
          ownIds={overview.ownIds}
          onClearFilters={() =>
            filters.newIds ? leaveNew(today) : apply({ ...NO_FILTERS, calendar: filters.calendar })
          }
        />
      </div>

      {live && <live.LiveOffers query={query} />}
      {loaded && (
        <loaded.FilterPanel
          isOpen={draft !== undefined}
          onClose={() => setDraft(undefined)}
          filters={draft ?? filters}
          choices={choices}
          home={home}
          weekStartsOn={weekStartsOn}
          onApply={applyForm}
        />
      )}
    </div>
  );
}
