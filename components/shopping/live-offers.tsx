import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { type Pages, pagesKey } from './queries';
import { useOfferNews } from './use-offer-news';

/** Every open screen hears of a change in the same instant, so what can wait is spread over this long. */
const SPREAD_MS = 2000;

/** A stream that has not opened by then may never, as behind a proxy that buffers. */
const OPENING_MS = 1500;

/** Keeps the list and the strip of days in step with the database. */
export function LiveOffers({ query }: { query: string }): null {
  const client = useQueryClient();
  const isRefreshDue = useRef(false);

  const refresh = (): void => {
    isRefreshDue.current = false;
    void client.invalidateQueries({ queryKey: ['offers'] });
  };

  const withoutStream = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    withoutStream.current = setTimeout(() => client.invalidateQueries({ queryKey: ['offers'] }), OPENING_MS);

    return () => clearTimeout(withoutStream.current);
  }, [client]);

  useOfferNews(({ closed, changed }) => {
    clearTimeout(withoutStream.current);

    const queryKey = pagesKey(query);
    const shown = client.getQueryData<Pages>(queryKey);

    // A shift that has gone needs no request.
    const pages = shown?.pages.map((page) => ({
      ...page,
      offers: page.offers.filter(({ id }) => !closed.includes(id)),
    }));
    if (shown && pages && closed.length > 0) client.setQueryData(queryKey, { ...shown, pages });

    const isOnList =
      changed === 'all' || pages?.some((page) => page.offers.some(({ id }) => changed.includes(id)));
    if (isOnList) return refresh();

    if (!isRefreshDue.current) setTimeout(refresh, Math.random() * SPREAD_MS);
    isRefreshDue.current = true;
  });

  return null;
}
