import { useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import { type Pages, pagesKey } from './queries';
import { useOfferNews } from './use-offer-news';

/** Every open screen hears of a change in the same instant, so what can wait is spread over this long. */
const SPREAD_MS = 2000;

/** Keeps the list and the strip of days in step with the database. */
export function useLiveOffers(query: string): void {
  const client = useQueryClient();
  const isRefreshDue = useRef(false);

  const refresh = (): void => {
    isRefreshDue.current = false;
    void client.invalidateQueries({ queryKey: ['offers'] });
  };

  useOfferNews(({ closed, changed }) => {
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
}
