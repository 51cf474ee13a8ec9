import { createContext, use } from 'react';
import type { Tick } from '@/lib/shifts/take-several/tick';

export interface Ticks {
  /** Soonest first. */
  ticks: Tick[];
  /** Replaces an earlier tick of the same shift. */
  tick(tick: Tick): void;
  untick(ids: number[]): void;
}

export const TicksContext = createContext<Ticks | undefined>(undefined);

/** Undefined where shifts cannot be taken. */
export function useTicks(): Ticks | undefined {
  return use(TicksContext);
}
