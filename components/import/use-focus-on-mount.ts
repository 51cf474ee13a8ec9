import { type RefObject, useEffect, useRef } from 'react';

/** For a step that replaces the button which led to it, so that a keyboard or a screen reader keeps its place. */
export function useFocusOnMount<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);

  useEffect(() => {
    target.current?.focus({ preventScroll: true });
    target.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return target;
}
