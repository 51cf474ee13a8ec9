export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Span {
  starts_at: Date;
  ends_at: Date;
}

export function after(at: Date, milliseconds: number): Date {
  return new Date(at.getTime() + milliseconds);
}

export function before(at: Date, milliseconds: number): Date {
  return after(at, -milliseconds);
}

export function lengthOf(span: Span): number {
  return span.ends_at.getTime() - span.starts_at.getTime();
}

/** The time from the earlier one's end to the later one's start. Zero if they touch or overlap. */
export function gapBetween(a: Span, b: Span): number {
  return Math.max(0, +b.starts_at - +a.ends_at, +a.starts_at - +b.ends_at);
}

/** Spans that only touch do not overlap: one shift may start as another ends. */
export function overlaps(a: Span, b: Span): boolean {
  // Comparing the dates themselves takes ten times as long, and one list asks this thousands of times.
  return a.starts_at.getTime() < b.ends_at.getTime() && b.starts_at.getTime() < a.ends_at.getTime();
}
