import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { Mode } from '@/lib/company/mode';
import { MODE_NAMES, MODES } from '@/lib/company/mode';
import { capitalised } from '@/lib/words';

export function ModePath({ mode }: { mode: Mode }): ReactNode {
  return (
    <ol aria-label="Modes" className="grid gap-2 md:grid-cols-3">
      {MODE_NAMES.map((name, place) => (
        <li
          key={name}
          aria-current={name === mode ? 'step' : undefined}
          className={classes(
            CARD,
            'group flex gap-3 p-4 aria-[current]:border-accent aria-[current]:bg-accent-soft',
          )}
        >
          <span className="grid size-[1.75rem] shrink-0 place-items-center rounded-full bg-sunken font-semibold text-sm group-aria-[current]:bg-accent group-aria-[current]:text-on-accent">
            {place + 1}
          </span>
          <p className="text-muted text-sm">
            <b className="block font-semibold text-base text-ink">{`${capitalised(name)}${name === mode ? ' (now)' : ''}`}</b>
            {MODES[name]}.
          </p>
        </li>
      ))}
    </ol>
  );
}
