import { useSearchParams } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import {
  dropPastDates,
  FILTERS_COOKIE,
  type Filters,
  parseFilters,
  writeFilters,
} from '@/lib/shifts/shopping/filters';
import type { Day } from '@/lib/time/days';
import { useMemory } from './memory';
import { isListInView, LIST_PATH } from './place';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

interface FilterControl {
  filters: Filters;
  apply(filters: Filters): void;
}

/**
 * An address with filters wins. A bare one gets those that were last used: from memory, or else from the cookie, by way
 * of the server's `seed`. Both the address and the cookie then follow each change, except that a notice's new shifts
 * stay out of the cookie. `leaveNew` goes back from those to the doctor's own filters, at first the `remembered` ones.
 */
export function useFilters(
  seed: Filters,
  remembered: Filters,
): FilterControl & { leaveNew(today: Day): void } {
  const memory = useMemory();
  const address = useSearchParams().toString();

  const [filters, apply] = useState(() => findFilters(address) ?? memory.filters ?? seed);
  const synced = useRef(filters);

  // The router's address lags behind the window's, so it only says when to look.
  useEffect(() => {
    const isJustChosen = synced.current !== filters;
    synced.current = filters;
    memory.filters = filters;

    if (!filters.newIds) {
      memory.ownFilters = filters;
      setCookie(filters);
    }

    // On the first load, the router starts to watch history in an effect that runs after this one.
    queueMicrotask(() => {
      const query = writeFilters(filters);
      const asked = findFilters(window.location.search);
      if (!isListInView() || query === (asked ? writeFilters(asked) : '')) return;

      if (asked && !isJustChosen) apply(asked);
      else window.history.replaceState(null, '', query ? `${LIST_PATH}?${query}` : LIST_PATH);
    });
  }, [filters, address, memory]);

  return {
    filters,
    apply,
    leaveNew: (today) => apply(dropPastDates(memory.ownFilters ?? remembered, today)),
  };
}

/** Dates that were chosen on an earlier day are dropped once they have passed. */
export function useCurrentDates({ filters, apply }: FilterControl, today: Day): void {
  const memory = useMemory();

  useEffect(() => {
    const { today: last = today } = memory;
    if (today < last) return;

    memory.today = today;
    if (today > last) apply(dropPastDates(filters, today));
  }, [today, filters, apply, memory]);
}

function findFilters(address: string): Filters | undefined {
  const filters = parseFilters(new URLSearchParams(address));

  return writeFilters(filters) ? filters : undefined;
}

function setCookie(filters: Filters): void {
  // By the next visit, "here" would be somewhere else.
  const lasting = filters.near ? { ...filters, near: undefined, within: undefined } : filters;
  const query = writeFilters({ ...lasting, showsBarred: undefined, calendar: filters.calendar && {} });

  // biome-ignore lint/suspicious/noDocumentCookie: older Safari has no cookieStore
  document.cookie = `${FILTERS_COOKIE}=${encodeURIComponent(query)}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
}
