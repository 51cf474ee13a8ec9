import { Navigation, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { ShiftLink } from '@/components/shifts/shift-link';
import { ButtonAnchor, ButtonLink, buttonClasses } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { ShiftRow } from '@/lib/shifts/own-schedule/weeks';
import { dayInZone, nearDayWords } from '@/lib/time/relative-days';
import { getStanding } from './day-ahead';
import { ScheduleBadges } from './schedule-badges';

/** With large text only the main button stays in view, and the card's words fade under it, so that they are seen to go on. */
const MAIN =
  'bottom-[calc(var(--spacing-tab-bar)+8px)] @max-[14rem]:sticky @max-[14rem]:shadow-[0_0_10px_6px_var(--color-surface)]';

interface Props {
  row: ShiftRow;
  /** Which way the clock would go for it now, if at all. */
  punch?: 'in' | 'out';
  now: number;
}

export function NextShift({ row, punch, now }: Props): ReactNode {
  const { briefing, marks } = row;
  const { id, when, hospital, address, position, directions } = briefing;
  const link = { briefing, standing: getStanding(row) };

  return (
    <Card className="@container border-accent/40 md:sticky md:top-6">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="font-semibold text-accent text-sm">
          {row.startsAt <= now || punch === 'out' ? 'Now' : 'Next'}
        </h2>
        <ScheduleBadges {...marks} />
      </div>

      <ShiftLink {...link} className="wrap-anywhere">
        <p className="font-semibold text-xl tracking-tight">
          {`${nearDayWords(row.day, dayInZone(now, row.zone)) ?? when.day}, ${when.hours}`}
        </p>
        <p className="text-muted text-sm">{[when.zone, when.length, position].filter(Boolean).join(' · ')}</p>
        {when.clockChange && <p className="text-muted text-sm">{when.clockChange}</p>}
        <p className="mt-2 line-clamp-3 font-medium">{hospital}</p>
        <p className="line-clamp-3 text-muted text-sm">{address}</p>
      </ShiftLink>

      <div className="bottom-tab-bar -mt-1 -mb-2 flex flex-wrap gap-2 bg-surface py-2 *:flex-1 @max-[14rem]:contents max-md:sticky">
        {directions && (
          <ButtonAnchor
            href={directions}
            target="_blank"
            variant={punch ? 'secondary' : 'primary'}
            className={punch ? undefined : MAIN}
          >
            <Navigation aria-hidden />
            Directions
          </ButtonAnchor>
        )}
        {punch ? (
          <ButtonLink href={`/clock?shift=${id}`} prefetch className={classes(MAIN, 'whitespace-nowrap')}>
            <Timer aria-hidden />
            {`Clock ${punch}`}
          </ButtonLink>
        ) : (
          <ShiftLink {...link} className={buttonClasses({ variant: 'secondary' })}>
            Details
          </ShiftLink>
        )}
      </div>
    </Card>
  );
}
