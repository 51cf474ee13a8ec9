import { Moon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ShiftLink } from '@/components/shifts/shift-link';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LinkChevron } from '@/components/ui/link-chevron';
import type { Offer } from '@/lib/shifts/shopping/list-offers';
import { countOf } from '@/lib/words';
import type { Slot } from './steady-list';

export function OfferCard({ slot: { key, offer, isGone } }: { slot: Slot }): ReactNode {
  if (isGone) {
    return (
      <li data-offer={key} className="relative rounded-card border border-edge/50 border-dashed">
        {/* Unseen, but still there to keep the card's height. */}
        <div className="invisible flex gap-2 p-4 pr-11">
          <OfferText offer={offer} />
        </div>
        <p className="absolute inset-0 grid place-content-center px-4 text-center text-muted text-sm">
          <span className="font-semibold">No longer available</span>
          <span className="truncate">{`${offer.hospital}, ${offer.when.hours}`}</span>
        </p>
      </li>
    );
  }

  return (
    <li data-offer={key}>
      <ShiftLink
        briefing={offer.briefing}
        className={classes(
          CARD,
          'flex h-full gap-2 p-4 transition-colors hover:border-accent active:bg-sunken',
        )}
      >
        <OfferText offer={offer} />
        <LinkChevron />
      </ShiftLink>
    </li>
  );
}

function OfferText({ offer }: { offer: Offer }): ReactNode {
  const { hospital, town, miles, when, position, places, needsApproval, offeredBy, isRequested } = offer;
  const caution = offer.clash ?? offer.warning;

  return (
    <div className="min-w-0 flex-1 grid-cols-[minmax(0,1fr)_auto] gap-x-4 sm:grid sm:*:col-start-1">
      <p className="truncate">
        <span className="font-semibold">{when.hours}</span>
        <span className="text-muted text-sm">{` ${when.zone} · ${when.length}`}</span>
      </p>
      <p className="mt-0.5 truncate font-medium">{hospital}</p>
      <p className="truncate text-muted text-sm">
        {[town, miles !== null && `${miles} mi`].filter(Boolean).join(' · ')}
      </p>

      <div className="mt-2 flex flex-wrap content-center gap-1 sm:col-start-2! sm:row-span-3 sm:row-start-1 sm:mt-0 sm:max-w-56 sm:justify-end">
        {position && <Badge>{position}</Badge>}
        {!offeredBy && <Badge tone={places > 1 ? 'good' : 'neutral'}>{countOf(places, 'opening')}</Badge>}
        {when.isOvernight && (
          <Badge tone="info">
            <Moon aria-hidden />
            Overnight
          </Badge>
        )}
        {needsApproval && (
          <Badge tone={isRequested ? 'good' : 'warning'}>{isRequested ? 'Requested' : 'By request'}</Badge>
        )}
      </div>

      {offeredBy && (
        <p className="mt-2 truncate font-medium text-info text-sm">{`Offered by ${offeredBy}`}</p>
      )}

      {caution && (
        <p className="col-end-3 mt-2 flex gap-1.5 text-warning text-xs">
          <TriangleAlert aria-hidden className="size-4 shrink-0" />
          {caution}
        </p>
      )}
    </div>
  );
}
