import { useEffect, useEffectEvent } from 'react';

const REOPEN_MS = 15_000;

/** Listens while the page is in view. It hears null each time that the stream opens, since it may have missed news. */
export function useEventStream(url: string, onEvent: (data: string | null) => void): void {
  const hear = useEffectEvent(onEvent);

  useEffect(() => {
    let source: EventSource | undefined;

    // A hidden tab lets go, since a browser allows only six connections to one site.
    function keepOpen(): void {
      if (document.hidden) source?.close();
      if (document.hidden || (source && source.readyState !== EventSource.CLOSED)) return;

      source = new EventSource(url);
      source.onmessage = ({ data }) => hear(data);
      source.onopen = () => hear(null);
    }

    keepOpen();
    document.addEventListener('visibilitychange', keepOpen);

    // The browser reconnects by itself after a dropped connection, but not after an error status.
    const timer = setInterval(keepOpen, REOPEN_MS);

    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', keepOpen);
      source?.close();
    };
  }, [url]);
}
