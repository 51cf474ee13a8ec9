import Link from 'next/link';
import { type ReactNode, useRef, useState } from 'react';
import { classes } from '@/components/ui/classes';
import { withQuery } from '@/lib/requests/with-query';
import { type GridCell, type GridView, type Spot, spotKey } from '@/lib/shifts/grid/grid';
import { useGrid } from '../context';
import { DropTarget } from '../move/drop-target';
import { useDropTarget } from '../move/use-dragging';
import { spotWords } from '../words';
import { ShiftChip } from './shift-chip';

/** The table draws the icon once, and its cells refer to that. */
export const PLUS_ID = 'grid-plus';

/** How many shifts a cell shows while it is folded. */
const FOLDED = { open: 2, other: 3 };

const HATCHED = 'bg-[repeating-linear-gradient(135deg,var(--color-sunken)_0_4px,transparent_4px_9px)]';

/** With a mouse, a filled cell's + shows on hover and needs no line of its own. */
const IN_CORNER =
  'pointer-fine:absolute pointer-fine:right-0 pointer-fine:bottom-0 pointer-fine:w-6 pointer-fine:*:bg-surface';

export function DayCell({ spot, cell }: { spot: Spot; cell: GridCell }): ReactNode {
  const { grid, region, move, isEditable, createAt } = useGrid();
  const { shifts, omitted = 0, absences = [] } = cell;

  const element = useRef<HTMLTableCellElement>(null);
  useDropTarget(element, spot, move);

  const [isUnfolded, setUnfolded] = useState(false);
  const limit = spot.row === 'open' ? FOLDED.open : FOLDED.other;

  // The last shift to land here is never folded away.
  const [landedId, setLandedId] = useState<number>();
  const { ending } = move;
  if (ending && ending.shiftId !== landedId && spotKey(ending.spot) === spotKey(spot))
    setLandedId(ending.shiftId);

  const visible = shifts.filter(({ id }, index) => isUnfolded || index < limit || id === landedId);
  const more = shifts.length - visible.length + omitted;

  const isFoldable = isUnfolded ? shifts.length > limit : more > 0;

  const isOff = absences.some(({ isFirm }) => isFirm);
  const shade = isOff ? 'bg-sunken' : absences.length > 0 ? HATCHED : spot.row === 'open' && 'bg-canvas';

  return (
    <td
      ref={element}
      data-cell={spotKey(spot)}
      className={classes('group relative h-14 border-r p-1 last:border-r-0', shade)}
    >
      <div className="flex h-full flex-col gap-1">
        {absences.map(({ words }, index) => (
          <p key={index} className="px-1 font-medium text-muted">
            {words}
          </p>
        ))}

        {visible.map((shift) => (
          <ShiftChip key={shift.id} shift={shift} spot={spot} />
        ))}

        {isUnfolded && omitted > 0 && (
          <Link
            href={linkToTable(grid.view, spot, region)}
            prefetch={false}
            tabIndex={-1}
            data-stop
            className={'cell-foot grow-0! text-accent underline'}
          >
            {`${omitted} more in the table`}
          </Link>
        )}

        <div className={classes('flex grow empty:hidden', shifts.length > 0 && !isFoldable && IN_CORNER)}>
          {isFoldable && (
            <button
              type="button"
              aria-expanded={isUnfolded}
              tabIndex={-1}
              data-stop
              onClick={() => setUnfolded(!isUnfolded)}
              className={'cell-foot text-accent hover:bg-accent-soft'}
            >
              {isUnfolded ? 'Fewer' : `${more} more`}
            </button>
          )}
          {isEditable && (
            <button
              type="button"
              aria-label={`New shift: ${spotWords(grid, spot)}`}
              tabIndex={-1}
              data-stop
              onClick={() => createAt(spot)}
              className="cell-foot cell-add"
            >
              <svg aria-hidden="true" className="size-4">
                <use href={`#${PLUS_ID}`} />
              </svg>
            </button>
          )}
        </div>
      </div>

      {move.held && <DropTarget spot={spot} held={move.held} />}
    </td>
  );
}

function linkToTable(view: GridView, { row, day }: Spot, region?: number): string {
  const whose = typeof row === 'number' ? { [view === 'doctors' ? 'doctor' : 'hospital']: row } : { region };

  return withQuery('/admin/shifts', { from: day, to: day, ...whose });
}
