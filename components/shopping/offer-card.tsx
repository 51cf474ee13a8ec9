import { memo, type ReactNode } from 'react';
import { ShiftLink } from '@/components/shifts/shift-link';
import { TickBox } from '@/components/take-several/tick-box';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LinkChevron } from '@/components/ui/link-chevron';
import { OfferText } from './offer-text';
import type { Slot } from './steady-list';

/** What has become of a shift since its card was shown. The card keeps its place and its height through each. */
export type Outcome = 'yours' | 'barred' | 'gone';

export const OfferCard = memo(function OfferCard({
  slot,
  outcome,
}: {
  slot: Slot;
  outcome?: Outcome;
}): ReactNode {
  const { key, offer } = slot;

  if (outcome === 'gone') {
    return (
      <li data-offer={key} className="relative rounded-card border border-edge/50 border-dashed">
        {/* Unseen, but still there to keep the card's height. */}
        <div className="invisible flex gap-2 p-4 pr-11">
          <OfferText slot={slot} />
        </div>
        <p className="absolute inset-0 grid place-content-center px-4 text-center text-muted text-sm">
          <span className="font-semibold">No longer available</span>
          <span className="truncate">{`${offer.hospital}, ${offer.when.hours}`}</span>
        </p>
      </li>
    );
  }

  return (
    <li data-offer={key} className="group relative">
      <ShiftLink
        briefing={outcome === 'yours' ? { ...offer.briefing, openings: undefined } : offer.briefing}
        standing={offer.tick && !outcome ? { is: 'open', terms: offer.tick.terms } : undefined}
        className={classes(
          CARD,
          'flex h-full gap-2 p-4 transition-colors hover:border-accent active:bg-sunken group-has-checked:border-accent group-has-checked:inset-ring group-has-checked:inset-ring-accent',
          outcome === 'yours' && 'border-good!',
          outcome === 'barred' && 'text-muted',
        )}
      >
        <OfferText slot={slot} outcome={outcome} />
        <span className="flex group-has-[input]:invisible">
          <LinkChevron />
        </span>
      </ShiftLink>
      {offer.tick && !outcome && <TickBox shift={offer.tick} className="absolute inset-y-0 right-0 w-13" />}
    </li>
  );
});
