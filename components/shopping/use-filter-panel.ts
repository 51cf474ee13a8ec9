import { useEffect, useState } from 'react';
import type { Filters } from '@/lib/shifts/shopping/filters';
import type { FilterPanel } from './filter-panel';

interface Loading {
  Panel?: typeof FilterPanel;
  hasFailed?: boolean;
}

/**
 * Fetches the form's code once the list is up, so that it opens at once and with no signal. Unlike `lazy`, a failure
 * leaves the list standing, and each new `draft` tries again.
 */
export function useFilterPanel(draft: Filters | undefined): Loading {
  const [loading, setLoading] = useState<Loading>({});
  const isLoaded = loading.Panel !== undefined;

  useEffect(() => {
    if (isLoaded) return;

    import('./filter-panel').then(
      ({ FilterPanel }) => setLoading({ Panel: FilterPanel }),
      () => setLoading({ hasFailed: draft !== undefined }),
    );
  }, [isLoaded, draft]);

  return loading;
}
