import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { fetchJson } from '@/components/shell/queries';
import type { OfferPage } from '@/lib/shifts/shopping/list-offers';
import { listOf, type SteadyList, updated } from './steady-list';

/** Polling is the fallback for when the stream of changes cannot get through. */
export const FRESHNESS = { staleTime: 2000, refetchInterval: 30_000 };

export interface Source {
  query: string;
  firstPage: OfferPage;
  readAt: number;
}

interface Offers extends SteadyList {
  hasMore: boolean;
  hasFailed: boolean;
  isFetching: boolean;
  loadMore(): void;
  /** Lets the waiting shifts in, and the gone ones out. */
  settle(): void;
}

export function useOffers({ query, firstPage, readAt }: Source): Offers {
  const { data, hasNextPage, fetchNextPage, isFetching, isFetchNextPageError } = useInfiniteQuery({
    queryKey: ['offers', query, readAt],
    queryFn: ({ pageParam, signal }) =>
      fetchJson<OfferPage>(`/api/shifts?${query}&after=${pageParam}`, signal),
    initialPageParam: '',
    getNextPageParam: (page) => page.next,
    initialData: { pages: [firstPage], pageParams: [''] },
    // The Back button brings a page as it was, which may be from before a take.
    initialDataUpdatedAt: readAt,
    ...FRESHNESS,
  });

  const [list, setList] = useState(() => listOf(data.pages.flatMap((page) => page.offers)));

  useEffect(() => {
    const latest = data.pages.flatMap((page) => page.offers);
    const lastSeenKey = lastKeyOnScreen();

    setList(({ slots }) => updated(slots, latest, lastSeenKey, data.pages.at(-1)?.next ?? null));
  }, [data]);

  return {
    ...list,
    hasMore: hasNextPage,
    hasFailed: isFetchNextPageError,
    isFetching,
    loadMore: () => void fetchNextPage(),
    settle: () => setList(listOf(data.pages.flatMap((page) => page.offers))),
  };
}

function lastKeyOnScreen(): string {
  const cards = [...document.querySelectorAll<HTMLElement>('[data-offer]')];

  return cards.findLast((card) => card.getBoundingClientRect().top < window.innerHeight)?.dataset.offer ?? '';
}
