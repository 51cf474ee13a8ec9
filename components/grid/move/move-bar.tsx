import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { Spinner } from '@/components/ui/spinner';
import { spotKey } from '@/lib/shifts/grid/grid';
import { useGrid } from '../context';
import { shiftWords, spotWords } from '../words';
import type { Held, Move } from './use-move';

const FLOATING =
  'above-tab-bar fixed inset-x-3 z-40 mx-auto flex max-w-2xl items-center gap-3 rounded-card border border-edge bg-surface px-4 py-2 text-sm shadow-lg';

/** Says how a move is going, on screen and aloud. It floats, so that the grid stays still under a drag. */
export function MoveBar(): ReactNode {
  const { move } = useGrid();
  const { held, ending, isSending } = move;

  const onKeyDown = useEffectEvent(({ key }: KeyboardEvent) => {
    if (key !== 'Escape') return;

    if (held) move.cancel();
    else move.dismiss();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);

    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);

  const isShown = Boolean(held ?? ending);

  return (
    <div className={isShown ? classes(FLOATING, held?.isDragged && 'pointer-events-none') : 'sr-only'}>
      {isSending && <Spinner />}

      <div role="status" className="min-w-0 grow">
        {held && (
          <>
            <p className="font-medium">{`Moving ${shiftWords(held.shift)}.`}</p>
            <Progress held={held} move={move} />
          </>
        )}
        {ending && <p className={classes(ending.isProblem && 'font-medium text-danger')}>{ending.message}</p>}
      </div>

      {isShown && !isSending && (
        <Button variant="secondary" size="small" onClick={held ? move.cancel : move.dismiss}>
          {held ? 'Cancel' : 'Dismiss'}
        </Button>
      )}
    </div>
  );
}

function Progress({ held, move }: { held: Held; move: Move }): ReactNode {
  const { grid, spot, over, isDragged } = held;

  if (spotKey(over) === spotKey(spot)) {
    return (
      <p className="text-muted">
        {isDragged ? 'Drop it on a cell.' : 'Choose a cell.'}
        {!isDragged && (
          <span className="pointer-coarse:hidden"> Use the arrow keys and Enter. Escape cancels.</span>
        )}
      </p>
    );
  }

  const verdict = move.verdicts?.[spotKey(over)];
  const unknown = move.hasFailed ? 'It will be checked when you drop it.' : 'Checking the rules.';
  const tone = verdict ? { bar: 'text-danger', warning: 'text-warning' }[verdict.severity] : 'text-muted';

  return (
    <p className={tone}>
      {`${spotWords(grid, over)}: ${verdict?.sentence ?? (move.verdicts ? 'No rule is in the way.' : unknown)}`}
    </p>
  );
}
