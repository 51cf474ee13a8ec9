import type { ReactNode } from 'react';
import { classes } from './classes';
import { TONES, type Tone } from './tones';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={classes(
        'inline-flex w-max max-w-full items-center gap-1 rounded-xl px-2.5 py-0.5 font-medium text-xs [&>svg]:size-[1em] [&>svg]:shrink-0',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
