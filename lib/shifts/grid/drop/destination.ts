import type { Day } from '@/lib/time/days';
import type { GridView, Spot } from '../grid';

/** Where a shift is dropped. What is left out stays as it is. */
export interface Destination {
  day: Day;
  /** Null reopens it. */
  doctorId?: number | null;
  hospitalId?: number | null;
}

export function toDestination(view: GridView, { row, day }: Spot): Destination {
  if (row === 'open') return { day, doctorId: null };
  if (row === 'nowhere') return { day, hospitalId: null };

  return view === 'doctors' ? { day, doctorId: row } : { day, hospitalId: row };
}
