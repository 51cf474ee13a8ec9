import { useEffect, useEffectEvent } from 'react';
import { ANYTHING_MAY_HAVE_CHANGED, type OfferNews } from '@/lib/shifts/shopping/offer-news';

const REOPEN_MS = 15_000;

/** Listens for changes to open shifts while the page is in view. */
export function useOfferNews(onNews: (news: OfferNews) => void): void {
  const hear = useEffectEvent(onNews);

  useEffect(() => {
    let source: EventSource | undefined;

    // A hidden tab lets go, since a browser allows only six connections to one site.
    function keepOpen(): void {
      if (document.hidden) source?.close();
      if (document.hidden || (source && source.readyState !== EventSource.CLOSED)) return;

      source = new EventSource('/api/shifts/stream');
      source.onmessage = ({ data }) => hear(JSON.parse(data));
      source.onopen = () => hear(ANYTHING_MAY_HAVE_CHANGED);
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
  }, []);
}
