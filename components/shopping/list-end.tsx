import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { Button } from '@/components/ui/button';

interface Props {
  hasMore: boolean;
  hasFailed: boolean;
  /** A refresh cancels a request for the next page, so that is asked for again once the list is at rest. */
  isFetching: boolean;
  /** Under a calendar, so that the day which is tapped next has been read. */
  readsFarAhead: boolean;
  loadMore(): void;
}

/** Loads the next page as it nears the screen. The button is for keyboards, and for trying again. */
export function ListEnd({ hasMore, hasFailed, isFetching, readsFarAhead, loadMore }: Props): ReactNode {
  const end = useRef<HTMLDivElement>(null);
  const onNear = useEffectEvent(loadMore);

  useEffect(() => {
    if (!end.current || !hasMore || hasFailed || isFetching) return;

    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && onNear(), {
      rootMargin: readsFarAhead ? '6000px' : '1200px',
    });
    observer.observe(end.current);

    return () => observer.disconnect();
  }, [hasMore, hasFailed, isFetching, readsFarAhead]);

  return (
    <div ref={end} className="flex flex-col items-center gap-2 py-4 text-muted text-sm">
      {hasFailed && <p role="alert">The next shifts did not load.</p>}
      {hasMore ? (
        <Button variant="secondary" onClick={loadMore}>
          Show more
        </Button>
      ) : (
        <p>That is all of them.</p>
      )}
    </div>
  );
}
