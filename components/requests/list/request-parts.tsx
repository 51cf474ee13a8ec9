import { ArrowLeftRight, Forward, Hand, TreePalm } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { classes } from '@/components/ui/classes';
import { TONES, type Tone } from '@/components/ui/tones';
import type { RequestState } from '@/lib/doctor-requests/request';
import type { OwnRequest } from '@/lib/doctor-requests/views/own-request';

const ICONS = { time_off: TreePalm, offer: Forward, swap: ArrowLeftRight, bid: Hand };

const STATES: Record<RequestState, { word: string; tone: Tone }> = {
  pending: { word: 'Pending', tone: 'warning' },
  approved: { word: 'Approved', tone: 'good' },
  declined: { word: 'Declined', tone: 'danger' },
  withdrawn: { word: 'Withdrawn', tone: 'neutral' },
  expired: { word: 'Closed', tone: 'neutral' },
};

export function RequestHeading({ request }: { request: OwnRequest }): ReactNode {
  const { kind, state, title, timeOff, can } = request;
  const Icon = ICONS[kind];
  const { word, tone } = STATES[state];

  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <span
        className={classes(
          'grid size-9 shrink-0 place-items-center rounded-full',
          TONES[state === 'pending' ? 'good' : 'neutral'],
        )}
      >
        <Icon aria-hidden className="size-4.5" />
      </span>
      <h3 className="wrap-anywhere min-w-0 flex-1 basis-24 font-semibold leading-snug">
        {title}
        {timeOff?.type && <span className="font-normal text-muted">{` · ${timeOff.type}`}</span>}
      </h3>
      {!can.accept && <Badge tone={tone}>{word}</Badge>}
    </div>
  );
}

/** What somebody wrote. */
export function Note({ by, children }: { by: string; children: string }): ReactNode {
  if (!children) return null;

  return (
    <p className="wrap-anywhere whitespace-pre-line border-accent/40 border-l-2 pl-3 text-sm">
      <span className="block text-muted text-xs">{by}</span>
      {children}
    </p>
  );
}
