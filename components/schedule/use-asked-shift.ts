import { useEffect, useEffectEvent } from 'react';
import { useOpenShift } from '@/components/shifts/shift-outlet';
import type { WeekView } from '@/lib/shifts/own-schedule/weeks';
import { getStanding, listShiftRows } from './day-ahead';

/** With no signal, the service worker answers a shift's address with the kept schedule, as `/schedule?shift=ID`. */
export function useAskedShift(weeks: WeekView[]): void {
  const openShift = useOpenShift();

  const openAsked = useEffectEvent(() => {
    const id = Number(new URLSearchParams(location.search).get('shift'));
    const row = listShiftRows(weeks).find(({ briefing }) => briefing.id === id);
    if (!row) return;

    history.replaceState(null, '', '/schedule');
    openShift({ briefing: row.briefing, standing: getStanding(row) });
  });

  useEffect(() => {
    // The router begins to follow the history only after its children's effects.
    const timer = setTimeout(openAsked);

    return () => clearTimeout(timer);
  }, []);
}
