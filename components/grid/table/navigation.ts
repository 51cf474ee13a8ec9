// The arrow keys. A stop is anything in the table's body that can take the focus, and the table is one tab stop.

export const STOP = '[data-stop]';

/** While a shift is held, each cell has one of these over it. */
export const TARGET = '[data-target]';

/** Up and down go through a cell's stops and on to the next row. Left and right go from cell to cell. */
export function findNextStop(from: HTMLElement, key: string, selector: string): HTMLElement | undefined {
  const cell = from.closest<HTMLTableCellElement>('td, th');
  const row = cell?.closest('tr');
  const body = row?.closest('tbody');
  if (!cell || !row || !body) return undefined;

  const stopsIn = (element?: Element): HTMLElement[] => [
    ...(element?.querySelectorAll<HTMLElement>(selector) ?? []),
  ];

  const down = [...body.rows].flatMap(({ cells }) => stopsIn(cells[cell.cellIndex]));
  const listFirstStops = (cells: Element[]): HTMLElement[] =>
    cells.flatMap((other) => stopsIn(other).slice(0, 1));
  const left = listFirstStops([...row.cells].slice(0, cell.cellIndex));
  const right = listFirstStops([...row.cells].slice(cell.cellIndex + 1));

  const stops: Record<string, HTMLElement | undefined> = {
    ArrowUp: down[down.indexOf(from) - 1],
    ArrowDown: down[down.indexOf(from) + 1],
    ArrowLeft: left.at(-1),
    ArrowRight: right[0],
    Home: left[0],
    End: right.at(-1),
    PageUp: down[0],
    PageDown: down.at(-1),
  };

  // At an edge the key is still ours, so that it does not scroll the box instead.
  return key in stops ? (stops[key] ?? from) : undefined;
}
