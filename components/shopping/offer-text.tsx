import { Check, Moon, Star, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { classes } from '@/components/ui/classes';
import { countOf, milesWords } from '@/lib/words';
import { listCautions, type Slot } from './steady-list';

interface Props {
  slot: Slot;
  outcome?: 'yours' | 'barred';
}

/** What no longer holds is made invisible, and what is new takes the room of something else, so the height stays. */
export function OfferText({ slot: { offer, cautions }, outcome }: Props): ReactNode {
  const { hospital, town, miles, when, position, places, needsApproval, offeredBy, isRequested } = offer;

  const current = outcome ? [] : listCautions(offer);
  const lateCaution = current.find((caution) => !cautions.includes(caution));
  const details = offer.distanceHeading
    ? [offer.heading.replace('\n', ' '), town]
    : [town, miles !== null && milesWords(miles)];

  return (
    <div className="min-w-0 flex-1 grid-cols-[minmax(0,1fr)_auto] gap-x-4 sm:grid sm:*:col-start-1">
      <p>
        <span className="font-semibold">{when.hours}</span>
        <span className="text-muted text-sm">{` ${when.zone} · ${when.length}`}</span>
      </p>
      <p className="mt-0.5 flex gap-1.5 font-medium">
        <span className="wrap-anywhere line-clamp-3">{hospital}</span>
        {offer.isStarred && (
          <Star role="img" aria-label="Starred" className="h-lh w-4 shrink-0 fill-current text-accent" />
        )}
      </p>
      <div className="relative min-h-lh text-sm">
        <p className={classes('text-muted', lateCaution && 'invisible')}>
          {details.filter(Boolean).join(' · ')}
        </p>
        {lateCaution && (
          <p className="absolute inset-0 flex items-center gap-1.5 text-warning">
            <TriangleAlert aria-hidden className="size-4 shrink-0" />
            <span className="truncate">{lateCaution}</span>
          </p>
        )}
      </div>

      <div
        className={classes(
          'relative mt-2 flex flex-wrap content-center gap-1 sm:col-start-2! sm:row-span-3 sm:row-start-1 sm:mt-0 sm:max-w-56 sm:justify-end',
          outcome && 'invisible',
        )}
      >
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

        {outcome && (
          <span className="visible absolute inset-0 flex items-center sm:justify-end">
            {outcome === 'yours' ? (
              <Badge tone="good">
                <Check aria-hidden />
                Yours
              </Badge>
            ) : (
              <Badge>You cannot take this now</Badge>
            )}
          </span>
        )}
      </div>

      {offeredBy && (
        <p
          className={classes('mt-2 font-medium text-info text-sm', outcome && 'invisible')}
        >{`Offered by ${offeredBy}`}</p>
      )}

      {cautions.map((caution) => (
        <p
          key={caution}
          className={classes(
            'wrap-anywhere col-end-3 mt-2 flex gap-1.5 text-warning text-xs',
            !current.includes(caution) && 'invisible',
          )}
        >
          <TriangleAlert aria-hidden className="size-4 shrink-0" />
          {caution}
        </p>
      ))}
    </div>
  );
}
