import { DAY, type Span } from './spans';

const WEEK = 7 * DAY;

/** Spans by whose they are and when, so that asking about one does not go through a whole year of them. */
export interface SpanIndex<T extends Span> {
  add(ownerId: number | null, span: T): void;
  /** All of the owner's that are within `reach` of the span, and perhaps some more. Those of one week keep their order. */
  listNear(ownerId: number, span: Span, reach: number): T[];
}

export function createSpanIndex<T extends Span>(): SpanIndex<T> {
  const byOwner = new Map<number | null, Map<number, T[]>>();

  return {
    add(ownerId, span) {
      const weeks = byOwner.get(ownerId) ?? new Map<number, T[]>();
      byOwner.set(ownerId, weeks);

      for (const week of listWeeks(span, 0)) {
        const spans = weeks.get(week) ?? [];
        spans.push(span);
        weeks.set(week, spans);
      }
    },

    listNear(ownerId, span, reach) {
      const weeks = byOwner.get(ownerId);
      const near = new Set<T>();

      for (const week of listWeeks(span, reach)) for (const other of weeks?.get(week) ?? []) near.add(other);

      return [...near];
    },
  };
}

function listWeeks({ starts_at, ends_at }: Span, reach: number): number[] {
  const weeks: number[] = [];
  const last = Math.floor((ends_at.getTime() + reach) / WEEK);

  for (let week = Math.floor((starts_at.getTime() - reach) / WEEK); week <= last; week += 1) weeks.push(week);

  return weeks;
}
