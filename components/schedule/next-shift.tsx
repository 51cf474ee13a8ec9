import { Navigation, Timer } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ButtonAnchor, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { directionsTo, placeWords, whenWords } from '@/lib/shifts/details';
import { nearDayWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { type MarkedShift, ScheduleBadges, standingOf } from './schedule-badges';

interface Props {
  item: MarkedShift;
  /** Which way the clock would go for it now, if at all. */
  punch?: 'in' | 'out';
  now: Date;
}

/** Where am I next? */
export function NextShift({ item, punch, now }: Props): ReactNode {
  const { shift } = item;
  const when = whenWords(shift);
  const directions = directionsTo(shift);

  return (
    <Card className="border-accent/40 md:sticky md:top-6">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="font-semibold text-accent text-sm">{shift.starts_at <= now ? 'Now' : 'Next'}</h2>
        <ScheduleBadges {...standingOf(item)} />
      </div>

      <Link href={`/shifts/${shift.id}`} prefetch={false} className="wrap-anywhere">
        <p className="font-semibold text-xl tracking-tight">
          {`${nearDayWords(shift.starts_on, dayAt(now, shift.zone)) ?? when.day}, ${when.hours}`}
        </p>
        <p className="text-muted text-sm">
          {[when.zone, when.length, shift.position].filter(Boolean).join(' · ')}
        </p>
        {when.clockChange && <p className="text-muted text-sm">{when.clockChange}</p>}
        <p className="mt-2 font-medium">{placeWords(shift)}</p>
        <p className="text-muted text-sm">{shift.address}</p>
      </Link>

      <div className="mt-1 grid auto-cols-fr grid-flow-col gap-2">
        {directions && (
          <ButtonAnchor href={directions} target="_blank" variant={punch ? 'secondary' : 'primary'}>
            <Navigation aria-hidden />
            Directions
          </ButtonAnchor>
        )}
        {punch ? (
          <ButtonLink href={`/clock?shift=${shift.id}`}>
            <Timer aria-hidden />
            {`Clock ${punch}`}
          </ButtonLink>
        ) : (
          <ButtonLink href={`/shifts/${shift.id}`} prefetch={false} variant="secondary">
            Details
          </ButtonLink>
        )}
      </div>
    </Card>
  );
}
