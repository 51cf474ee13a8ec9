import { useEffect, useEffectEvent } from 'react';
import { useShiftOutlet } from '@/components/shifts/shift-outlet';
import type { WeekView } from '@/lib/shifts/own-schedule/weeks';
import { getStanding, listShiftRows } from './day-ahead';

/** With no signal, the service worker answers a shift's address with the kept schedule, as `/schedule?shift=ID`. */
export function useAskedShift(weeks: WeekView[]): void {
  const { open } = useShiftOutlet();

  const openAsked = useEffectEvent(() => {
    const asked = new URLSearchParams(location.search).get('shift');
    if (asked === null) return;

    // The service worker would answer this address from its copy even with a signal.
    history.replaceState(null, '', '/schedule');

    const row = listShiftRows(weeks).find(({ briefing }) => briefing.id === Number(asked));
    if (row) open({ briefing: row.briefing, standing: getStanding(row) });
  });

  useEffect(() => {
    // The router begins to follow the history only after its children's effects.
    const timer = setTimeout(openAsked);

    return () => clearTimeout(timer);
  }, []);
}
