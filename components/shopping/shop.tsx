'use client';

import { useQuery } from '@tanstack/react-query';
import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fetchJson } from '@/components/shell/queries';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Sheet } from '@/components/ui/sheet';
import { type Filters, NO_FILTERS, queryOf } from '@/lib/shifts/shopping/filters';
import type { Choices } from '@/lib/shifts/shopping/list-choices';
import type { Strip } from '@/lib/shifts/shopping/list-days';
import type { OfferPage } from '@/lib/shifts/shopping/list-offers';
import { countOf } from '@/lib/words';
import { ActiveFilters } from './active-filters';
import { DayStrip } from './day-strip';
import { FilterForm } from './filter-form';
import { OfferList } from './offer-list';
import { useFilters } from './use-filters';
import { useLiveOffers } from './use-live-offers';
import { FRESHNESS } from './use-offers';

interface Props {
  filters: Filters;
  firstPage: OfferPage;
  /** When the server read the first page. */
  readAt: number;
  strip: Strip;
  choices: Choices;
  home: string | null;
  weekStartsOn: number;
  /** When the list was last checked, if that is too long ago. */
  staleSince?: string;
}

export function Shop(props: Props): ReactNode {
  const { filters: loaded, firstPage, readAt, choices, home, weekStartsOn, staleSince } = props;

  const { filters, apply, isLoading } = useFilters(loaded);
  const [isFiltering, setFiltering] = useState(false);
  const query = queryOf(loaded);

  useLiveOffers(query, readAt);
  const { data: strip } = useQuery({
    queryKey: ['offers', 'days', query, readAt],
    queryFn: ({ signal }) => fetchJson<Strip>(`/api/shifts/days?${query}`, signal),
    initialData: props.strip,
    initialDataUpdatedAt: readAt,
    ...FRESHNESS,
  });

  const form = (
    <FilterForm
      key={queryOf(filters)}
      filters={filters}
      choices={choices}
      home={home}
      weekStartsOn={weekStartsOn}
      onApply={(chosen) => {
        setFiltering(false);
        apply(chosen);
      }}
    />
  );

  return (
    <div className="grid grid-cols-1 items-start gap-8 lg:grid-cols-[minmax(0,1fr)_23rem]">
      <div className="flex flex-col gap-3">
        <PageHeader title="Open shifts" subtitle={`${countOf(strip.total, 'shift')} for you`}>
          <Button variant="secondary" className="lg:hidden" onClick={() => setFiltering(true)}>
            <SlidersHorizontal aria-hidden />
            Filters
          </Button>
        </PageHeader>

        {staleSince && (
          <Notice tone="neutral">{`This list was last updated ${staleSince}, so some shifts may have gone. Each is checked when you take it.`}</Notice>
        )}

        <DayStrip days={strip.days} filters={filters} onChange={apply} />
        <ActiveFilters
          filters={filters}
          choices={choices}
          home={home}
          weekStartsOn={weekStartsOn}
          onChange={apply}
        />

        <div aria-busy={isLoading} className={classes('transition-opacity', isLoading && 'opacity-50')}>
          <OfferList
            key={readAt}
            query={query}
            firstPage={firstPage}
            readAt={readAt}
            onClearFilters={() => apply(NO_FILTERS)}
          />
        </div>
      </div>

      <aside
        aria-label="Filters"
        className="sticky top-6 hidden rounded-card border border-line bg-surface p-5 lg:block"
      >
        {!isFiltering && form}
      </aside>

      <Sheet title="Filters" isOpen={isFiltering} onClose={() => setFiltering(false)}>
        {form}
      </Sheet>
    </div>
  );
}
