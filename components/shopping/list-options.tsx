import { ArrowDownUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Filters } from '@/lib/shifts/shopping/filters';

const OPTION = 'flex min-h-11 items-center gap-1.5 text-left text-muted text-sm';

interface Props {
  filters: Filters;
  /** How many of the shifts that match a rule bars. */
  barred: number;
  /** There is somewhere to measure distances from. */
  hasOrigin: boolean;
  onChange(filters: Filters): void;
  /** For a choice that needs more from the doctor first. */
  onPropose(filters: Filters): void;
}

/** The row is always there, so the cards under it stay put when a take bars some shifts. */
export function ListOptions({ filters, barred, hasOrigin, onChange, onPropose }: Props): ReactNode {
  const { showsBarred } = filters;
  const isByDistance = hasOrigin && filters.sort === 'distance';
  const changeSort = hasOrigin ? onChange : onPropose;

  return (
    <div className="-my-2 flex flex-wrap items-center gap-x-2">
      {(barred > 0 || showsBarred) && (
        <button
          type="button"
          className={OPTION}
          onClick={() => onChange({ ...filters, showsBarred: !showsBarred || undefined })}
        >
          <span>
            {`${barred.toLocaleString('en-US')} more that you cannot take. `}
            <b className="font-semibold text-accent">{showsBarred ? 'Hide' : 'Show'}</b>
          </span>
        </button>
      )}

      <button
        type="button"
        className={`${OPTION} ml-auto hover:text-ink`}
        onClick={() => changeSort({ ...filters, sort: isByDistance ? undefined : 'distance' })}
      >
        <ArrowDownUp aria-hidden className="size-4" />
        {isByDistance ? 'Nearest' : 'Soonest'}
        <span className="sr-only">{` first. Sort by ${isByDistance ? 'date' : 'distance'}`}</span>
      </button>
    </div>
  );
}
