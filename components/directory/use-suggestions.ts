import { useEffect, useState } from 'react';
import type { DirectoryKind, Suggestion, Suggestions } from '@/lib/directory/suggest';
import { matchesSearch } from '@/lib/text/search';

const PAUSE_MS = 120;

export interface Source {
  kind: DirectoryKind;
  /** Offers leavers and closed hospitals too, as a filter should. */
  includesInactive?: boolean;
}

export interface Found {
  records: Suggestion[];
  state: 'searching' | 'failed' | 'some' | 'all';
}

/** Asks the server while the list is open. */
export function useSuggestions({ kind, includesInactive }: Source, typed: string, isOpen: boolean): Found {
  const [answer, setAnswer] = useState<Found & { url: string }>();
  const url = `/api/directory?${new URLSearchParams({ kind, q: typed, inactive: includesInactive ? 'yes' : 'no' })}`;

  useEffect(() => {
    if (!isOpen) return;

    const asking = new AbortController();
    const timer = setTimeout(async () => {
      const found = await fetchSuggestions(url, asking.signal);
      if (!asking.signal.aborted) setAnswer({ ...found, url });
    }, PAUSE_MS);

    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [url, isOpen]);

  if (answer?.url === url) return answer;

  // Until the answer comes, Enter must not pick somebody whom the text no longer fits.
  const records = answer?.records.filter(({ name, detail }) => matchesSearch(`${name} ${detail}`, typed));

  return { records: records ?? [], state: 'searching' };
}

async function fetchSuggestions(url: string, signal: AbortSignal): Promise<Found> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) return { records: [], state: 'failed' };

    const { records, hasMore }: Suggestions = await response.json();
    return { records, state: hasMore ? 'some' : 'all' };
  } catch {
    return { records: [], state: 'failed' };
  }
}
