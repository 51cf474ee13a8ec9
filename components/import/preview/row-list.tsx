import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import type { PreviewRow } from '@/lib/imports/preview';
import { chooseFirstFilter, FILTER_LABELS, groupRows, type RowFilter } from './row-filters';
import { RowItem } from './row-item';

const PAGE_SIZE = 50;

const COUNT_COLORS: Partial<Record<RowFilter, string>> = {
  new: 'text-accent',
  changed: 'text-info',
  warned: 'text-warning',
  wrong: 'text-danger',
};

const inDigits = (count: number): string => count.toLocaleString('en-US');

/** The counts, each of which is a filter, and a page of the rows. */
export function RowList({ rows }: { rows: PreviewRow[] }): ReactNode {
  const groups = useMemo(() => groupRows(rows), [rows]);
  const first = { filter: chooseFirstFilter(groups), start: 0 };
  const [place, setPlace] = useState(first);
  const top = useRef<HTMLFieldSetElement>(null);

  // The rows that were showing may be gone from a later preview.
  const { filter, start } = place.start < groups[place.filter].length ? place : first;
  const matching = groups[filter];
  const end = Math.min(start + PAGE_SIZE, matching.length);

  function turnTo(next: number): void {
    setPlace({ filter, start: next });
    top.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <>
      <fieldset
        ref={top}
        aria-label="Rows to show"
        className="grid min-w-0 grid-cols-[repeat(auto-fit,minmax(min(100%,max(6rem,15%)),1fr))] gap-2"
      >
        {(Object.keys(FILTER_LABELS) as RowFilter[]).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === filter}
            disabled={groups[name].length === 0}
            onClick={() => setPlace({ filter: name, start: 0 })}
            className="rounded-control border border-line px-3 py-2 text-left transition enabled:hover:border-edge disabled:opacity-50 aria-pressed:border-ink aria-pressed:bg-sunken"
          >
            <span
              className={classes(
                'block font-semibold text-xl tabular-nums',
                groups[name].length > 0 && COUNT_COLORS[name],
              )}
            >
              {inDigits(groups[name].length)}
            </span>{' '}
            <span className="block font-medium text-muted text-xs">{FILTER_LABELS[name]}</span>
          </button>
        ))}
      </fieldset>

      <ul aria-label="Rows" className="divide-y divide-line">
        {matching.slice(start, end).map((row) => (
          <RowItem key={`${row.sheet} ${row.number}`} row={row} />
        ))}
      </ul>

      {matching.length > PAGE_SIZE && (
        <div className="flex items-center justify-between gap-3">
          <Button
            variant="secondary"
            size="small"
            aria-label="Previous rows"
            disabled={start === 0}
            onClick={() => turnTo(start - PAGE_SIZE)}
          >
            <ChevronLeft aria-hidden />
          </Button>
          <p role="status" className="text-center text-muted text-sm tabular-nums">
            {`${inDigits(start + 1)} to ${inDigits(end)} of ${inDigits(matching.length)}`}
          </p>
          <Button
            variant="secondary"
            size="small"
            aria-label="Next rows"
            disabled={end === matching.length}
            onClick={() => turnTo(end)}
          >
            <ChevronRight aria-hidden />
          </Button>
        </div>
      )}
    </>
  );
}
