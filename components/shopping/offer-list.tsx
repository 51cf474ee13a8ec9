import { ArrowUp, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { groupBy } from '@/lib/records';
import { countOf } from '@/lib/words';
import { ListEnd } from './list-end';
import { OfferCard } from './offer-card';
import { type Source, useOffers } from './use-offers';

export function OfferList({ onClearFilters, ...source }: Source & { onClearFilters(): void }): ReactNode {
  const { slots, waiting, settle, ...end } = useOffers(source);

  if (slots.length === 0) {
    return source.query ? (
      <EmptyState icon={SearchX} title="No shifts match">
        <p>Try more days or a longer distance.</p>
        <Button onClick={onClearFilters}>Clear filters</Button>
      </EmptyState>
    ) : (
      <EmptyState icon={SearchX} title="No open shifts right now">
        <p>New ones for your positions and regions will show here as soon as they are published.</p>
      </EmptyState>
    );
  }

  return (
    <>
      <div
        aria-live="polite"
        className="pointer-events-none fixed inset-x-0 bottom-tab-bar z-20 flex justify-center"
      >
        {waiting > 0 && (
          <Button className="pointer-events-auto mb-4 animate-rise shadow-lg" onClick={settle}>
            <ArrowUp aria-hidden />
            {`Show ${countOf(waiting, 'new shift')}`}
          </Button>
        )}
      </div>

      {[...groupBy(slots, (slot) => slot.offer.day)].map(([day, cards]) => (
        <section key={day} className="items-start pb-3 md:grid md:grid-cols-[7rem_minmax(0,1fr)] md:gap-4">
          <h2 className="sticky top-0 z-10 -mx-1 bg-canvas px-1 py-2 font-semibold text-muted text-sm md:whitespace-pre-line md:py-4">
            {cards[0]?.offer.heading}
          </h2>
          <ul className="flex flex-col gap-2">
            {cards.map((slot) => (
              <OfferCard key={slot.key} slot={slot} />
            ))}
          </ul>
        </section>
      ))}

      <ListEnd key={slots.length} {...end} />
    </>
  );
}
