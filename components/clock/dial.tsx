import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { elapsedWords, type Face } from './face';

export function Dial({ running, next, now }: Omit<Face, 'forgotten'> & { now: number }): ReactNode {
  const shift = running ?? next;

  return (
    <section
      className={classes(
        CARD,
        'flex flex-1 flex-col items-center justify-center gap-4 px-4 py-8 text-center md:flex-none md:py-14',
      )}
    >
      <Badge tone={running ? 'good' : 'neutral'}>{running ? 'On the clock' : 'Not on the clock'}</Badge>

      <p
        role="timer"
        className={classes(
          'font-semibold text-6xl tabular-nums tracking-tight',
          running ? 'text-accent' : 'text-edge',
        )}
      >
        {elapsedWords(running ? now - running.startedAt : 0)}
      </p>

      {shift && (
        <div className="wrap-anywhere">
          <h2 className="font-semibold text-lg">{shift.place}</h2>
          <p className="text-muted">{shift.when}</p>
        </div>
      )}

      <p className="text-muted text-sm">{footnoteOf({ running, next })}</p>
    </section>
  );
}

function footnoteOf({ running, next }: Omit<Face, 'forgotten'>): string {
  if (running) return running.entry ? `Since ${running.entry.started}` : 'Saved on this phone';
  if (!next) return 'You have no shift to clock in for in the next two weeks.';
  if (!next.isOpen) return `Clock-in opens ${next.opens}.`;

  return next.isWorked
    ? 'You have clocked out of this shift.'
    : 'We check your location only when you press the button.';
}
