import { useEffect, useLayoutEffect, useRef } from 'react';

/**
 * Keeps the page where it is when the server draws it again. A screen may have changed its own query since it was last
 * drawn, which the router then takes for a new page, and scrolls to the top.
 */
export function useKeptScroll(readAt: number): void {
  const last = useRef<{ path: string; top: number; readAt: number }>(undefined);

  useEffect(() => {
    const note = (): void => {
      last.current = { path: location.pathname, top: window.scrollY, readAt };
    };

    note();
    window.addEventListener('scroll', note);

    return () => window.removeEventListener('scroll', note);
  }, [readAt]);

  // The router has scrolled by now, in an effect further down, but the event for that is still to come.
  useLayoutEffect(() => {
    const { current } = last;

    if (current?.path === location.pathname && current.readAt !== readAt) window.scrollTo(0, current.top);
  }, [readAt]);
}
