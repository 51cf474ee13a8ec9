import { type FocusEvent, type KeyboardEvent, type RefObject, useEffect, useRef } from 'react';
import { type Spot, spotKey } from '@/lib/shifts/grid/grid';
import type { Move } from '../move/use-move';
import { findNextStop, STOP, TARGET } from './navigation';

interface Handlers {
  onFocus(event: FocusEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** Keeps the table one tab stop, and has the focus follow a move. */
export function useGridFocus(table: RefObject<HTMLElement | null>, { held, ending }: Move): Handlers {
  const tabStop = useRef<HTMLElement>(null);
  const lastCell = useRef<Element>(null);

  function setTabStop(stop: HTMLElement): void {
    if (tabStop.current) tabStop.current.tabIndex = -1;

    stop.tabIndex = 0;
    tabStop.current = stop;
    lastCell.current = stop.closest('td, th');
  }

  // After every render, since any may take the tab stop away, as when a new shift fills an empty cell.
  useEffect(() => {
    if (tabStop.current?.isConnected) return;

    const near = lastCell.current?.isConnected ? lastCell.current.querySelector<HTMLElement>(STOP) : null;
    const stop = near ?? table.current?.querySelector<HTMLElement>(STOP);
    if (stop) setTabStop(stop);
  });

  const origin = held && !held.isDragged ? held.spot : undefined;

  useEffect(() => {
    if (origin) findCell(table.current, origin)?.querySelector<HTMLElement>(TARGET)?.focus();
  }, [table, origin]);

  useEffect(() => {
    if (!ending) return;

    const cell = findCell(table.current, ending.spot);
    const shift = cell?.querySelector<HTMLElement>(`[data-shift="${ending.shiftId}"]`);

    (shift ?? cell?.querySelector<HTMLElement>(STOP))?.focus();
  }, [table, ending]);

  return {
    onFocus({ target }) {
      if (target instanceof HTMLElement && target.matches(`${STOP}, ${TARGET}`)) setTabStop(target);
    },

    onKeyDown(event) {
      const { target, key, altKey, ctrlKey, metaKey } = event;
      if (altKey || ctrlKey || metaKey || !(target instanceof HTMLElement)) return;

      const next = findNextStop(target, key, held ? TARGET : STOP);
      if (!next) return;

      event.preventDefault();
      next.focus({ preventScroll: true });
      next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    },
  };
}

function findCell(table: HTMLElement | null, spot: Spot): Element | null | undefined {
  return table?.querySelector(`[data-cell="${spotKey(spot)}"]`);
}
