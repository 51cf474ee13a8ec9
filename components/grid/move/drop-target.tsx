import { Ban, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import { TONES } from '@/components/ui/tones';
import { type Spot, spotKey } from '@/lib/shifts/grid/grid';
import { useGrid } from '../context';
import { spotWords } from '../words';
import type { Held } from './use-move';

const LOOKS = {
  bar: { Icon: Ban, tone: TONES.danger },
  warning: { Icon: TriangleAlert, tone: TONES.warning },
};

/** Lies over a cell while a shift is held, so that its verdict moves nothing. */
export function DropTarget({ spot, held }: { spot: Spot; held: Held }): ReactNode {
  const { grid, move } = useGrid();

  const key = spotKey(spot);
  const verdict = move.verdicts?.[key];
  const look = verdict && LOOKS[verdict.severity];
  const action = key === spotKey(held.spot) ? 'Leave at' : 'Move to';

  return (
    <button
      type="button"
      aria-label={`${action} ${spotWords(grid, spot)}${verdict ? `. ${verdict.sentence}` : ''}`}
      aria-disabled={verdict?.severity === 'bar'}
      tabIndex={-1}
      data-target
      onFocus={() => move.hover(spot)}
      onClick={() => move.drop(spot)}
      className={classes(
        'absolute inset-0 z-10 flex items-start overflow-hidden px-1 py-[3px] text-left text-[0.6875rem] leading-3 -outline-offset-2',
        look?.tone,
        key === spotKey(held.over) && 'outline-2 outline-accent',
      )}
    >
      {look && (
        <span className="line-clamp-4">
          <look.Icon aria-hidden className="mr-1 inline size-3 align-top" />
          {verdict.sentence}
        </span>
      )}
    </button>
  );
}
