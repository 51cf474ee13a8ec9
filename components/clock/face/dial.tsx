import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { isUnended } from '@/lib/time-clock/entries/breaks';
import { clockTimeWords, elapsedWords } from '../words';
import { BreakList } from './break-list';
import type { Face, NextShift, Running } from './face';
import { describeNextShift } from './next-shift';

const LOOKS = {
  off: { words: 'Not on the clock', tone: 'neutral', color: 'text-edge' },
  working: { words: 'On the clock', tone: 'good', color: 'text-accent' },
  break: { words: 'On a break', tone: 'info', color: 'text-info' },
} as const;

export function Dial({ face, now }: { face: Face; now: number }): ReactNode {
  const { phase, running, next } = face;
  const { words, tone, color } = LOOKS[phase];

  const shift = running ?? next;
  const taken = running?.breaks.filter((one) => !isUnended(one)) ?? [];

  return (
    <section className={classes(CARD, 'flex flex-1 flex-col md:flex-none')}>
      <div className="flex flex-1 flex-col items-center justify-center gap-4 px-4 py-8 text-center md:py-14">
        <Badge tone={tone}>{words}</Badge>

        <p role="timer" className={classes('font-semibold text-6xl tabular-nums tracking-tight', color)}>
          {elapsedWords(running ? now - (running.breakStartedAt ?? running.startedAt) : 0)}
        </p>

        {shift && (
          <div className="wrap-anywhere">
            <h2 className="line-clamp-3 font-semibold text-lg">{shift.place}</h2>
            <p className="text-muted">{shift.when}</p>
          </div>
        )}

        <p className="text-balance text-muted text-sm">
          {running ? describeRunning(running) : describeIdle(next)}
        </p>
      </div>

      {taken.length > 0 && (
        <div className="border-line border-t px-4 py-3 sm:px-5">
          <BreakList breaks={taken} zone={running?.zone} />
        </div>
      )}
    </section>
  );
}

function describeRunning({ startedAt, breakStartedAt, zone, entry }: Running): string {
  const started = clockTimeWords(startedAt, zone);

  if (breakStartedAt) return `Since ${clockTimeWords(breakStartedAt, zone)}. You clocked in at ${started}.`;
  if (!entry) return `Since ${started}. Saved on this phone.`;

  return `Since ${entry.startedAt === startedAt ? entry.started : started}`;
}

function describeIdle(next: NextShift | undefined): string {
  return next ? describeNextShift(next) : 'You have no shift to clock in for in the next two weeks.';
}
