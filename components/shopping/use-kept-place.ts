import { type RefObject, startTransition, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useMemory } from './memory';
import { isListInView, measureDrift, measurePlace } from './place';

/**
 * Scrolls to where the doctor left this list, and holds the cards on the screen still when something above them
 * changes. On a return only those cards are drawn at first: it gives the heights to leave blank for the others.
 */
export function useKeptPlace(
  query: string,
  list: RefObject<HTMLElement | null>,
): Map<string, number> | undefined {
  const memory = useMemory();
  const isRestored = useRef(false);

  const [blanks, setBlanks] = useState(() => {
    const { place } = memory;

    return place?.query === query
      ? new Map([...place.heights].filter(([key]) => !place.onScreen.has(key)))
      : undefined;
  });
  useEffect(() => startTransition(() => setBlanks(undefined)), []);

  useLayoutEffect(() => {
    const isShowing = (): boolean => isListInView() && Boolean(list.current?.offsetParent);

    function record(): void {
      if (isShowing() && isRestored.current) memory.place = measurePlace(query);
    }

    function restore(): void {
      if (!isShowing()) return;

      const { place } = memory;
      if (place?.query === query) {
        const drift = measureDrift(place);
        if (drift !== 0 || !isRestored.current) window.scrollTo(0, place.scrollY + drift);
      }

      isRestored.current = true;
      record();
    }

    // The router scrolls to the top later in the same commit. This is after that, and still before the paint.
    queueMicrotask(restore);

    const listening = new AbortController();
    for (const event of ['scroll', 'resize'])
      window.addEventListener(event, record, { signal: listening.signal });

    return () => listening.abort();
  });

  return blanks;
}
