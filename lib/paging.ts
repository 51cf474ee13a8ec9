/** One page of a list whose length is known. */
export interface Page {
  /** From 1. */
  number: number;
  size: number;
  /** How many rows come before it. */
  offset: number;
  /** How many rows the whole list has. */
  total: number;
}

export interface Paged<Row> {
  rows: Row[];
  page: Page;
}

/** A number past the end gives the last page, since a list may shrink under its reader. */
export function choosePage(asked: number | undefined, size: number, total: number): Page {
  const number = Math.max(1, Math.min(asked ?? 1, Math.ceil(total / size)));

  return { number, size, offset: (number - 1) * size, total };
}

/** For a list that is already in hand. */
export function takePage<Row>(all: Row[], asked: number | undefined, size: number): Paged<Row> {
  const page = choosePage(asked, size, all.length);

  return { rows: all.slice(page.offset, page.offset + size), page };
}
