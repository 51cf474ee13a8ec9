import { useEffect, useEffectEvent } from 'react';

const BEAT_MS = 5000;
const SLEEP_MS = 60_000;

/** Calls when the page is looked at again, or its signal comes back. */
export function useWake(onWake: () => void): void {
  const hear = useEffectEvent(onWake);

  useEffect(() => {
    let seenAt = Date.now();

    function wake(): void {
      seenAt = Date.now();
      if (!document.hidden) hear();
    }

    // A gap between two ticks shows that the device slept, also where the browser sends no event for it.
    const timer = setInterval(() => {
      if (Date.now() - seenAt > SLEEP_MS) wake();
      seenAt = Date.now();
    }, BEAT_MS);

    const listening = new AbortController();
    document.addEventListener('visibilitychange', wake, { signal: listening.signal });
    window.addEventListener('online', wake, { signal: listening.signal });

    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, []);
}
