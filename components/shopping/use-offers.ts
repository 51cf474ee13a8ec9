import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { OfferPage } from '@/lib/shifts/shopping/list-offers';
import { MINUTE } from '@/lib/time/spans';
import { useMemory } from './memory';
import { findCard } from './place';
import { type Seed, usePages } from './queries';
import { type ShownList, toSteadyList, updated } from './steady-list';

/** After this long out of sight, nobody remembers where a card was, so the list starts afresh. */
const FORGOTTEN_AFTER = 30 * MINUTE;

export interface Offers {
  /** Until the list for new filters has come, it is the last one. */
  list: ShownList;
  isBehind: boolean;
  /** It is behind, and the request for it has failed or cannot be sent. */
  isStuck: boolean;
  ownIds: number[];
  barredIds: number[];
  hasMore: boolean;
  hasFailed: boolean;
  isFetching: boolean;
  loadMore(): void;
  /** Lets the waiting shifts in, and the gone ones out. */
  settle(): void;
}

export function useOffers(query: string, seed: Seed): Offers {
  const memory = useMemory();
  const { data, fetchNextPage, ...state } = usePages(query, seed);
  const pages = data?.pages;

  const [list, setList] = useState(
    () => memory.list ?? (pages ? startList(query, pages) : startList('unknown', [seed.firstPage])),
  );

  // While rendering, so that a list which the phone has shows with the tap.
  if (pages && list.query !== query) setList(startList(query, pages));

  useEffect(() => {
    const lastSeenKey = memory.place?.lastSeenKey ?? '';

    if (pages) setList((shown) => continueList(shown, pages, lastSeenKey));
  }, [pages, memory]);

  useEffect(() => {
    memory.list = list;
  }, [list, memory]);

  function settle(): void {
    if (!pages) return;

    const settled = startList(query, pages);
    const firstNew = settled.slots.find(({ key }) => !list.slots.some((slot) => slot.key === key));

    memory.place = undefined;
    flushSync(() => setList(settled));
    if (firstNew) findCard(firstNew.key)?.scrollIntoView({ block: 'center' });
  }

  return {
    list,
    isBehind: !pages,
    isStuck: !pages && (state.isPaused || state.failureCount > 0),
    ownIds: pages?.[0]?.ownIds ?? [],
    barredIds: pages?.flatMap((page) => page.barredIds) ?? [],
    hasMore: state.hasNextPage,
    hasFailed: state.isFetchNextPageError,
    isFetching: state.isFetching,
    loadMore: () => void fetchNextPage(),
    settle,
  };
}

function startList(query: string, pages: OfferPage[]): ShownList {
  const { readAt = 0, edition } = pages[0] ?? {};

  return { query, readAt, edition, ...toSteadyList(pages.flatMap((page) => page.offers)) };
}

function continueList(shown: ShownList, pages: OfferPage[], lastSeenKey: string): ShownList {
  const fresh = startList(shown.query, pages);
  if (fresh.edition !== shown.edition || fresh.readAt - shown.readAt > FORGOTTEN_AFTER) return fresh;

  const latest = fresh.slots.map(({ offer }) => offer);

  return { ...fresh, ...updated(shown.slots, latest, lastSeenKey, pages.at(-1)?.next ?? null) };
}
