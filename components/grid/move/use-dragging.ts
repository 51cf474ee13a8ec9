import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Spot } from '@/lib/shifts/grid/grid';
import type { Move, Placed } from './use-move';

// The mouse's way into a move. Each element registers once, since a drag must outlive the renders that it causes.

export function useDraggable(
  ref: RefObject<HTMLElement | null>,
  placed: Placed,
  move: Move,
  isOn: boolean,
): void {
  const pickUp = useEffectEvent(() => move.pickUp(placed, true));
  const cancel = useEffectEvent(() => move.cancel());

  useEffect(() => {
    if (!ref.current || !isOn) return;

    return draggable({
      element: ref.current,
      onDragStart: () => pickUp(),
      onDrop: ({ location }) => location.current.dropTargets.length === 0 && cancel(),
    });
  }, [ref, isOn]);
}

export function useDropTarget(ref: RefObject<HTMLElement | null>, spot: Spot, move: Move): void {
  const hover = useEffectEvent(() => move.hover(spot));
  const drop = useEffectEvent(() => move.drop(spot));

  useEffect(() => {
    if (!ref.current) return;

    return dropTargetForElements({ element: ref.current, onDragEnter: () => hover(), onDrop: () => drop() });
  }, [ref]);
}
