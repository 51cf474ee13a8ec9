import { useEffect, useEffectEvent, useRef } from 'react';
import { useOpenShift } from '@/components/shifts/shift-outlet';
import type { WeekView } from '@/lib/shifts/own-schedule/weeks';
import { getStanding, listShiftRows } from './day-ahead';

/** With no signal, the service worker answers a shift's address with the kept schedule, as `/schedule?shift=ID`. */
export function useAskedShift(weeks: WeekView[]): void {
  const openShift = useOpenShift();
  const askedId = useRef<number>(undefined);

  const openAsked = useEffectEvent(() => {
    askedId.current ??= takeAskedId();

    const row = listShiftRows(weeks).find(({ briefing }) => briefing.id === askedId.current);
    if (row) openShift({ briefing: row.briefing, standing: getStanding(row) });
  });

  // `openShift` changes when the code that draws a shift has come, which may be after this screen.
  useEffect(() => {
    // The router begins to follow the history only after its children's effects.
    const timer = setTimeout(openAsked);

    return () => clearTimeout(timer);
  }, [openShift]);
}

/** It leaves the address too, which the service worker would answer from its copy even with a signal. */
function takeAskedId(): number | undefined {
  const asked = new URLSearchParams(location.search).get('shift');
  if (asked === null) return undefined;

  history.replaceState(null, '', '/schedule');
  return Number(asked);
}
