import { type QueryClient, useQueryClient } from '@tanstack/react-query';
import type { Filters } from '@/lib/shifts/shopping/filters';
import type { Day } from '@/lib/time/days';
import type { Place } from './place';
import type { ShownList } from './steady-list';

/** How the doctor left the list. */
export interface Memory {
  filters?: Filters;
  /** The last that were not a notice's. */
  ownFilters?: Filters;
  /** The day on which the filters' dates were last looked at. */
  today?: Day;
  list?: ShownList;
  place?: Place;
}

const memories = new WeakMap<QueryClient, Memory>();

/** It lasts as long as the query cache does: through changes of tab, and not through a sign-out. */
export function useMemory(): Memory {
  const client = useQueryClient();
  const memory = memories.get(client) ?? {};
  memories.set(client, memory);

  return memory;
}
