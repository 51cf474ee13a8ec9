import type { ReactNode } from 'react';
import { classes } from './classes';

const COLOURS = { accent: 'bg-accent', info: 'bg-info', grey: 'bg-edge', danger: 'bg-danger' };

export interface Series {
  name: string;
  colour: keyof typeof COLOURS;
}

export interface Bar {
  key: string | number;
  label: string;
  /** One for each series, from the bottom up. */
  values: number[];
}

interface Props {
  title: string;
  series: Series[];
  bars: Bar[];
  /** Keeps this many places, so that a few bars do not become too wide. */
  places?: number;
  format?(value: number): string;
  isTall?: boolean;
}

/** Stacked bars. Each says its figures on hover, and a screen reader gets them as a list. */
export function BarChart({
  title,
  series,
  bars,
  places = bars.length,
  format = String,
  isTall,
}: Props): ReactNode {
  const top = Math.max(0, ...bars.map(({ values }) => values.reduce((sum, value) => sum + value, 0)));

  const describeBar = ({ label, values }: Bar): string => {
    const parts = series.flatMap(({ name }, index) =>
      values[index] ? `${name} ${format(values[index])}` : [],
    );
    return `${label}: ${parts.join(', ') || 'none'}`;
  };

  return (
    <figure className="flex flex-col gap-1 text-muted text-xs">
      <figcaption className="flex justify-between gap-2">
        <span>{title}</span>
        <span aria-hidden>{top > 0 && `up to ${format(top)}`}</span>
      </figcaption>

      <ol
        className={classes('grid gap-0.5 border-line border-b', isTall ? 'h-40' : 'h-14')}
        style={{ gridTemplateColumns: `repeat(${places}, minmax(0, 1fr))` }}
      >
        {bars.map((bar) => (
          <li
            key={bar.key}
            title={describeBar(bar)}
            className="relative flex flex-col-reverse gap-px hover:bg-sunken"
          >
            <span className="sr-only">{describeBar(bar)}</span>
            {!bar.values.some(Boolean) && <span className="h-0.5 rounded-t-sm bg-edge/40" />}
            {series.map(({ name, colour }, index) =>
              bar.values[index] ? (
                <span
                  key={name}
                  className={classes('min-h-0.5 last:rounded-t-sm', COLOURS[colour])}
                  style={{ height: `${(bar.values[index] / top) * 100}%` }}
                />
              ) : null,
            )}
          </li>
        ))}
      </ol>

      {isTall && (
        <div aria-hidden className="flex flex-wrap justify-between gap-x-4 gap-y-1">
          <span>{bars[0]?.label}</span>
          <span className="flex flex-wrap justify-center gap-x-4 max-sm:order-last max-sm:w-full">
            {series.map(({ name, colour }) => (
              <span key={name} className="flex items-center gap-1.5">
                <span className={classes('size-2.5 rounded-sm', COLOURS[colour])} />
                {name}
              </span>
            ))}
          </span>
          <span>{bars.at(-1)?.label}</span>
        </div>
      )}
    </figure>
  );
}
