import {
  type InfiniteData,
  type QueryClient,
  type UseInfiniteQueryResult,
  useInfiniteQuery,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { useEffect } from 'react';
import { fetchJson } from '@/components/shell/cache/queries';
import { type Filters, writeFilters } from '@/lib/shifts/shopping/filters';
import type { OfferPage } from '@/lib/shifts/shopping/list-offers';
import type { Overview } from '@/lib/shifts/shopping/overview';
import { cutDates } from './cut-dates';

const FRESHNESS = {
  staleTime: 2000,
  // Polling is the fallback for when the stream of changes cannot get through.
  refetchInterval: 30_000,
  // The list is read again as that stream opens. Only what the doctor has changed cannot wait so long.
  refetchOnMount: ({ state }: { state: { isInvalidated: boolean } }): boolean => state.isInvalidated,
  gcTime: Number.POSITIVE_INFINITY,
};

/** What the server read for the page, which the router may have kept for hours. */
export interface Seed {
  filters: Filters;
  firstPage: OfferPage;
  overview: Overview;
}

export type Pages = InfiniteData<OfferPage>;

export function pagesKey(query: string): string[] {
  return ['offers', 'pages', query];
}

function overviewKey(query: string): string[] {
  return ['offers', 'days', query];
}

export function usePages(query: string, { filters, firstPage }: Seed): UseInfiniteQueryResult<Pages> {
  const client = useQueryClient();
  const isSeeded = query === writeFilters(filters);

  return useInfiniteQuery({
    queryKey: pagesKey(query),
    queryFn: ({ pageParam, signal }) =>
      fetchJson<OfferPage>(`/api/shifts?${query}&after=${pageParam}`, signal),
    initialPageParam: '',
    getNextPageParam: (page) => page.next,
    initialData: () => {
      const page = isSeeded ? firstPage : cutFromCache(client, query);

      return page && { pages: [page], pageParams: [''] };
    },
    initialDataUpdatedAt: isSeeded ? firstPage.readAt : 0,
    ...FRESHNESS,
  });
}

/** From the newest list that holds it, so that a tap on a day waits for nothing. */
function cutFromCache(client: QueryClient, query: string): OfferPage | undefined {
  return client
    .getQueriesData<Pages>({ queryKey: ['offers', 'pages'] })
    .flatMap(([key, read]) => cutDates(query, String(key.at(-1)), read?.pages ?? []) ?? [])
    .sort((a, b) => b.readAt - a.readAt)[0];
}

/** Until that for new filters has come, it is the last one. */
export function useOverview(
  query: string,
  { filters, overview }: Seed,
): { overview: Overview; isBehind: boolean } {
  const { data, isPlaceholderData } = useQuery({
    queryKey: overviewKey(query),
    queryFn: ({ signal }) => fetchJson<Overview>(`/api/shifts/days?${query}`, signal),
    initialData: query === writeFilters(filters) ? overview : undefined,
    initialDataUpdatedAt: overview.readAt,
    placeholderData: (last) => last,
    ...FRESHNESS,
  });

  return { overview: data ?? overview, isBehind: isPlaceholderData || !data };
}

/** A seed replaces only what was read before it, and never a list that has been scrolled past its first page. */
export function useNewerSeed({ filters, firstPage, overview }: Seed): void {
  const client = useQueryClient();
  const query = writeFilters(filters);

  useEffect(() => {
    const { readAt } = firstPage;
    const isOlder = (had?: { readAt: number }): boolean => !had || had.readAt < readAt;

    const [first, second] = client.getQueryData<Pages>(pagesKey(query))?.pages ?? [];
    if (isOlder(first) && !second)
      client.setQueryData(pagesKey(query), { pages: [firstPage], pageParams: [''] }, { updatedAt: readAt });

    if (isOlder(client.getQueryData<Overview>(overviewKey(query))))
      client.setQueryData(overviewKey(query), overview, { updatedAt: readAt });
  }, [client, query, firstPage, overview]);
}
