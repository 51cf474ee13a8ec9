'use client';

import { type ReactNode, useEffect } from 'react';
import { DAY } from '@/lib/time/spans';
import type { Kept } from './punches/phone-store';
import { useKept } from './punches/use-kept';

/** Tells the service worker whether the doctor is on the clock, so that the app can open there with no signal. */
export function ClockStart({ personId }: { personId: number }): ReactNode {
  const kept = useKept(personId);
  const until = kept && findStintEnd(kept);
  const isUnsent = Boolean(kept?.punches.length);

  useEffect(() => {
    if (until === undefined) return;

    let isCurrent = true;
    void navigator.serviceWorker?.ready.then(
      ({ active }) => isCurrent && active?.postMessage({ onTheClock: { until, isUnsent } }),
    );

    return () => {
      isCurrent = false;
    };
  }, [until, isUnsent]);

  return null;
}

/** By when the running stint will be a forgotten one, or 0 if there is none. */
function findStintEnd({ punches, state }: Kept): number {
  const last = punches.at(-1);
  if (last) return last.direction === 'out' ? 0 : last.at + DAY;

  return Math.max(0, ...(state?.open ?? []).map(({ lapsesAt }) => lapsesAt));
}
