// Undoing a past import outdates the preview or the result above it, which is another part of the page.
import { useEffect, useEffectEvent } from 'react';

const listeners = new Set<(importId: number) => void>();

export function announceUndo(importId: number): void {
  for (const listener of listeners) listener(importId);
}

export function useUndoNews(onUndo: (importId: number) => void): void {
  const hear = useEffectEvent(onUndo);

  useEffect(() => {
    const listener = (importId: number): void => hear(importId);

    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
}
