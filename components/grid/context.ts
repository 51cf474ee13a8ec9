import { createContext, use } from 'react';
import type { Grid, Spot } from '@/lib/shifts/grid/grid';
import type { Move, Placed } from './move/use-move';

/** What the grid's cells need of the whole. */
export interface GridControls {
  grid: Grid;
  /** The region that it is filtered by. */
  region?: number;
  move: Move;
  isEditable: boolean;
  showShift(placed: Placed): void;
  createAt(spot: Spot): void;
}

export const GridContext = createContext<GridControls | undefined>(undefined);

export function useGrid(): GridControls {
  const controls = use(GridContext);
  if (!controls) throw new Error('A part of the grid is outside it.');

  return controls;
}
