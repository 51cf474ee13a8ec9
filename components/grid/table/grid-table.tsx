import { Plus } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useId, useRef } from 'react';
import { classes } from '@/components/ui/classes';
import type { GridDay, GridRow, GridView } from '@/lib/shifts/grid/grid';
import { useGrid } from '../context';
import { DayCell, PLUS_ID } from './day-cell';
import { useGridFocus } from './use-grid-focus';
import { useTodayInView } from './use-today-in-view';

const VIEWS = {
  doctors: { heading: 'Doctor', label: 'Shifts by doctor', path: '/admin/people' },
  hospitals: { heading: 'Hospital', label: 'Shifts by hospital', path: '/admin/hospitals' },
};

/** It scrolls within its own box, under the days and beside the names. */
export function GridTable(): ReactNode {
  const { grid, move, isEditable } = useGrid();
  const { view, days, rows } = grid;

  const box = useRef<HTMLDivElement>(null);
  useTodayInView(box);

  const table = useRef<HTMLTableElement>(null);
  const handlers = useGridFocus(table, move);
  const helpId = useId();

  return (
    <div className="flex flex-col gap-2">
      <svg aria-hidden="true" className="absolute size-0">
        <Plus id={PLUS_ID} size={16} />
      </svg>

      <div
        ref={box}
        className="relative isolate max-h-[max(24rem,100dvh-14rem)] scroll-pt-14 scroll-pl-(--names) overflow-auto rounded-card border border-line bg-surface [--names:6.5rem] max-sm:max-h-[80dvh] scroll-pb-16 sm:[--names:9rem]"
      >
        <table
          ref={table}
          aria-label={VIEWS[view].label}
          aria-describedby={helpId}
          className="w-full min-w-[calc(var(--names)+49rem)] table-fixed border-separate border-spacing-0 text-left text-xs"
          {...handlers}
        >
          <thead className="sticky top-0 z-30">
            <tr className="*:border-line *:border-b *:px-2 *:py-1.5">
              <th
                scope="col"
                className="sticky left-0 w-(--names) border-r bg-surface font-medium text-muted"
              >
                {VIEWS[view].heading}
              </th>
              {days.map((day) => (
                <DayHeading key={day.day} {...day} />
              ))}
            </tr>
          </thead>

          <tbody>
            {rows.map((row) => (
              <tr key={row.key} className="*:border-line *:border-b *:align-top last:*:border-b-0">
                <RowHeading view={view} row={row} />
                {days.map(({ day }, index) => (
                  <DayCell key={day} spot={{ row: row.key, day }} cell={row.cells[index] ?? { shifts: [] }} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>

      <p id={helpId} className="text-muted text-xs">
        <span className="pointer-coarse:hidden">
          Arrow keys go from cell to cell.{' '}
          {isEditable && 'Drag a shift to move it, or pick it up with Space.'}
        </span>
        {isEditable && (
          <span className="not-pointer-coarse:hidden">To move a shift, tap it and choose Move.</span>
        )}
      </p>
    </div>
  );
}

function DayHeading({ label, isToday, unfilled }: GridDay): ReactNode {
  return (
    <th
      scope="col"
      aria-current={isToday ? 'date' : undefined}
      className={isToday ? 'bg-accent-soft' : 'bg-surface'}
    >
      <span className={classes('block font-semibold text-sm', isToday && 'text-accent')}>{label}</span>{' '}
      <span className={unfilled > 0 ? 'font-medium text-warning' : 'font-normal text-muted'}>
        {`${unfilled.toLocaleString('en-US')} unfilled`}
      </span>
    </th>
  );
}

function RowHeading({ view, row }: { view: GridView; row: GridRow }): ReactNode {
  const { key, name, detail, standing, hours } = row;

  return (
    <th
      scope="row"
      className={classes(
        'wrap-anywhere sticky left-0 z-20 border-r px-2 py-1.5 font-normal',
        key === 'open' ? 'bg-canvas' : 'bg-surface',
      )}
    >
      <span className="block font-semibold sm:text-sm">
        {typeof key === 'number' ? (
          <Link
            href={`${VIEWS[view].path}/${key}`}
            prefetch={false}
            draggable={false}
            tabIndex={-1}
            data-stop
            className="hover:underline"
          >
            {name}
          </Link>
        ) : (
          name
        )}
      </span>{' '}
      {detail && (
        <span title={detail} className="block truncate text-muted">
          {detail}{' '}
        </span>
      )}
      {standing && <span className="block font-medium text-warning">{standing} </span>}
      {hours && <span className="block text-muted tabular-nums">{hours}</span>}
    </th>
  );
}
