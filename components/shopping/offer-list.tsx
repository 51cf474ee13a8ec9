import { ArrowUp, SearchX } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { groupBy } from '@/lib/records';
import { type Filters, writeFilters } from '@/lib/shifts/shopping/filters';
import { countOf } from '@/lib/words';
import { splitDates } from './cut-dates';
import { ListEnd } from './list-end';
import { OfferCard, type Outcome } from './offer-card';
import type { Seed } from './queries';
import { getSection, type Slot } from './steady-list';
import { useKeptPlace } from './use-kept-place';
import { useOffers } from './use-offers';

interface Props {
  filters: Filters;
  /** The filters as the server is asked, with the calendar's dates. */
  query: string;
  seed: Seed;
  /** The overview's. It is one request, so it knows of a take long before many pages have been read again. */
  ownIds: number[];
  onClearFilters(): void;
}

export function OfferList({ filters, query, seed, ownIds, onClearFilters }: Props): ReactNode {
  const { list, isBehind, isStuck, settle, ...offers } = useOffers(query, seed);
  const { waiting } = list;

  // The last list stands in for one that is on its way, unless it would pass for other days' shifts.
  const { from, to } = splitDates(query);
  const isOfOtherDays = isBehind && list.slots.some(({ offer }) => offer.day < from || offer.day > to);
  const slots = isOfOtherDays ? [] : list.slots;

  const element = useRef<HTMLDivElement>(null);
  const blanks = useKeptPlace(list.query, element);

  const own = new Set([...ownIds, ...offers.ownIds]);
  const barred = new Set(offers.barredIds);

  function getOutcome({ offer, isGone }: Slot): Outcome | undefined {
    if (own.has(offer.id)) return 'yours';
    if (isGone) return barred.has(offer.id) ? 'barred' : 'gone';

    return undefined;
  }

  return (
    <>
      {isStuck && (
        <Notice tone="warning">
          Locum cannot be reached, so these filters are not applied yet. The list will catch up by itself.
        </Notice>
      )}

      <div
        ref={element}
        aria-busy={isBehind && !isStuck}
        className={classes('min-h-72 transition-opacity', isBehind && slots.length > 0 && 'opacity-50')}
      >
        {slots.length === 0 && isBehind && !isStuck && <p className="py-2 text-muted text-sm">Loading…</p>}
        {slots.length === 0 && !isBehind && <NoOffers filters={filters} onClearFilters={onClearFilters} />}

        {[...groupBy(slots, (slot) => getSection(slot.offer))].map(([section, cards]) => (
          <section
            key={section}
            className="items-start pb-3 md:grid md:grid-cols-[7rem_minmax(0,1fr)] md:gap-4"
          >
            <h2 className="sticky top-0 z-10 -mx-1 bg-canvas px-1 py-2 font-semibold text-muted text-sm md:whitespace-pre-line md:py-4">
              {cards[0]?.offer.distanceHeading ?? cards[0]?.offer.heading}
            </h2>
            <ul className="flex flex-col gap-2">
              {cards.map((slot) =>
                blanks?.has(slot.key) ? (
                  <li key={slot.key} data-offer={slot.key} style={{ height: blanks.get(slot.key) }} />
                ) : (
                  <OfferCard key={slot.key} slot={slot} outcome={getOutcome(slot)} />
                ),
              )}
            </ul>
          </section>
        ))}

        {slots.length > 0 && !isBehind && (
          <ListEnd key={slots.length} readsFarAhead={Boolean(filters.calendar)} {...offers} />
        )}
      </div>

      <div
        aria-live="polite"
        className="pointer-events-none fixed inset-x-0 bottom-tab-bar z-20 flex justify-center [main:has([data-tick-bar])_&]:mb-16"
      >
        {waiting > 0 && !isBehind && (
          <Button className="pointer-events-auto mb-4 animate-rise shadow-lg" onClick={settle}>
            <ArrowUp aria-hidden />
            {`Show ${countOf(waiting, 'new shift')}`}
          </Button>
        )}
      </div>
    </>
  );
}

function NoOffers({ filters, onClearFilters }: Pick<Props, 'filters' | 'onClearFilters'>): ReactNode {
  const isNarrowed =
    writeFilters({ ...filters, sort: undefined, showsBarred: undefined, calendar: undefined }) !== '';
  const when = filters.calendar?.day ? 'on this day' : filters.calendar ? 'in this month' : 'right now';

  return isNarrowed ? (
    <EmptyState icon={SearchX} title="No shifts match">
      <p>{adviseOn(filters)} </p>
      <Button onClick={onClearFilters}>Clear filters</Button>
    </EmptyState>
  ) : (
    <EmptyState icon={SearchX} title={`No open shifts ${when}`}>
      <p>New ones for your positions and regions will show here as soon as they are published.</p>
    </EmptyState>
  );
}

function adviseOn({ newIds, starred, calendar }: Filters): string {
  if (newIds) return calendar ? 'Try another day or month.' : 'The new shifts may have been taken.';

  return starred
    ? "Star more hospitals from their shifts' pages, or try other filters."
    : 'Try more days or a longer distance.';
}
