// A shift's address does not say whether it is on offer or the doctor's own, so its page tells the tab bar.
import { useLayoutEffect, useSyncExternalStore } from 'react';

let parent: string | undefined;
let onChange: (() => void) | undefined;

/** For as long as this page is shown, it stands under the tab at `href`. */
export function useUnderTab(href: string): void {
  useLayoutEffect(() => {
    setParent(href);

    return () => setParent(undefined);
  }, [href]);
}

/** For the one tab bar. */
export function useParentTab(): string | undefined {
  return useSyncExternalStore(
    subscribe,
    () => parent,
    () => undefined,
  );
}

function setParent(href: string | undefined): void {
  parent = href;
  onChange?.();
}

function subscribe(listener: () => void): () => void {
  onChange = listener;

  return () => {
    onChange = undefined;
  };
}
