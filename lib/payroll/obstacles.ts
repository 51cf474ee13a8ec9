import { VIEWS, type View } from '@/lib/time-clock/office/views';
import type { PayLine } from './pay-line';

/** One kind of thing that stands between a period and its closing. */
export interface Obstacle {
  view: View;
  count: number;
  /** A doctor who never came has no time to record, so an admin may close in spite of it. */
  isWaivable: boolean;
}

const WAIVABLE = {
  unapproved: false,
  flagged: false,
  corrections: false,
  running: true,
  missing: true,
  deductions: true,
};

/** `lines` are from `listWork`. */
export function listObstacles(lines: PayLine[]): Obstacle[] {
  return (Object.keys(WAIVABLE) as (keyof typeof WAIVABLE)[]).map((view) => ({
    view,
    count: new Set(lines.filter(VIEWS[view].shows).map((line) => line.entry?.id ?? line.key)).size,
    isWaivable: WAIVABLE[view],
  }));
}
