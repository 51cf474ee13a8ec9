import { type UseQueryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { fetchJson } from '@/components/shell/cache/queries';
import { addMonths, type Month } from '@/lib/month/months';
import type { MonthView } from '@/lib/month/view-month';

export interface MonthReading {
  view?: MonthView;
  hasFailed: boolean;
  retry(): void;
}

/** `query` holds the list's filters. The next month is read ahead, so that paging on answers at once. */
export function useMonth(month: Month, query = ''): MonthReading {
  const client = useQueryClient();
  const {
    data: view,
    isError,
    refetch,
  } = useQuery({
    ...describeQuery(month, query),
    refetchInterval: 60_000,
    // A change of filters does not blank the month.
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey.includes(month) ? last : undefined),
  });

  const isRead = view !== undefined;
  useEffect(() => {
    if (isRead) void client.prefetchQuery(describeQuery(addMonths(month, 1), query));
  }, [client, isRead, month, query]);

  return { view, hasFailed: isError && !view, retry: () => void refetch() };
}

function describeQuery(month: Month, query: string): UseQueryOptions<MonthView> {
  return {
    // Under "offers", so that news of any open shift freshens it.
    queryKey: ['offers', 'month', month, query],
    queryFn: ({ signal }) => fetchJson<MonthView>(`/api/month?month=${month}&${query}`, signal),
    staleTime: 2000,
    retry: 1,
  };
}
