import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import type { Tick } from '@/lib/shifts/take-several/tick';
import { useTicks } from './ticks';

export function TickBox({ shift, className }: { shift: Tick; className?: string }): ReactNode {
  const list = useTicks();
  if (!list) return null;

  return (
    <label
      className={classes(
        'grid min-h-[44px] min-w-[44px] shrink-0 cursor-pointer place-items-center',
        className,
      )}
    >
      <input
        type="checkbox"
        aria-label={`Tick ${shift.when} at ${shift.hospital}`}
        checked={list.ticks.some(({ id }) => id === shift.id)}
        onChange={({ target }) => (target.checked ? list.tick(shift) : list.untick([shift.id]))}
        className="size-[24px] cursor-pointer"
      />
    </label>
  );
}
