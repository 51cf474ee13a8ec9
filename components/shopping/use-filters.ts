import { useRouter } from 'next/navigation';
import { useEffect, useOptimistic, useTransition } from 'react';
import { FILTERS_COOKIE, type Filters, queryOf } from '@/lib/shifts/shopping/filters';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

interface FilterControl {
  /** The filters just chosen, even while their list is still loading. */
  filters: Filters;
  apply(filters: Filters): void;
  isLoading: boolean;
}

/** Keeps the filters in the address, and in a cookie from which a bare `/shifts` gets them back. */
export function useFilters(loaded: Filters): FilterControl {
  const router = useRouter();
  const [isLoading, startLoading] = useTransition();
  const [filters, show] = useOptimistic(loaded);

  useEffect(() => {
    const query = queryOf(loaded);

    remember(loaded);
    if (query && !window.location.search) window.history.replaceState(null, '', `/shifts?${query}`);
  }, [loaded]);

  function apply(chosen: Filters): void {
    const query = queryOf(chosen);
    remember(chosen);

    startLoading(() => {
      show(chosen);
      router.replace(query ? `/shifts?${query}` : '/shifts');

      // The router may think that it already has the bare address, which it loaded with the remembered filters.
      if (!query) router.refresh();
    });
  }

  return { filters, apply, isLoading };
}

function remember(filters: Filters): void {
  // By the next visit, "here" would be somewhere else.
  const query = queryOf(filters.near ? { ...filters, near: undefined, within: undefined } : filters);

  // biome-ignore lint/suspicious/noDocumentCookie: it must be set before the navigation, and older Safari has no cookieStore
  document.cookie = `${FILTERS_COOKIE}=${encodeURIComponent(query)}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
}
