import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { classes } from '@/components/ui/classes';
import { spotKey } from '@/lib/shifts/grid/grid';
import type { Status } from '@/lib/shifts/status-words';
import { useGrid } from '../context';
import { useDraggable } from '../move/use-dragging';
import type { Placed } from '../move/use-move';
import { stateWords } from '../words';

const SETTLED = 'border-transparent bg-accent-soft';
const WAITING = 'border-transparent bg-warning-soft';
const WRONG = 'border-transparent bg-danger-soft';

const LOOKS: Record<Status, { chip: string; state: string }> = {
  new: { chip: 'border-edge border-dashed bg-surface', state: 'text-muted italic' },
  open: { chip: 'border-transparent bg-info-soft', state: 'text-info' },
  in_review: { chip: WAITING, state: 'text-warning' },
  assigned: { chip: WAITING, state: 'text-warning' },
  filled: { chip: SETTLED, state: 'text-accent' },
  in_progress: { chip: SETTLED, state: 'text-accent' },
  completed: { chip: 'border-line bg-sunken', state: 'text-muted' },
  no_show: { chip: WRONG, state: 'text-danger' },
  cancelled: { chip: WRONG, state: 'text-danger' },
};

const REQUESTED = { chip: 'border-warning border-dashed bg-surface', state: 'text-warning' };

export function ShiftChip({ shift, spot }: Placed): ReactNode {
  const { grid, move, isEditable, showShift } = useGrid();
  const isMovable = isEditable && !shift.isWorked;

  const element = useRef<HTMLButtonElement>(null);
  useDraggable(element, { shift, spot }, move, isMovable);

  // On the key's way up, or that would press the cell which has the focus by then.
  function pickUpOnSpace(event: KeyboardEvent): void {
    if (event.key !== ' ' || !isMovable) return;

    event.preventDefault();
    if (event.type === 'keyup') move.pickUp({ shift, spot });
  }

  const isHeld = move.held?.shift.id === shift.id && spotKey(move.held.spot) === spotKey(spot);
  const subject = grid.view === 'doctors' || spot.row === 'open' ? shift.hospital : shift.doctor;
  const state = stateWords(shift, spot);
  const look = shift.isHospitalRequest ? REQUESTED : LOOKS[shift.status];

  return (
    <button
      ref={element}
      type="button"
      aria-haspopup="dialog"
      tabIndex={-1}
      data-stop
      data-shift={shift.id}
      onClick={() => showShift({ shift, spot })}
      onKeyDown={pickUpOnSpace}
      onKeyUp={pickUpOnSpace}
      className={classes(
        'w-full rounded-lg border px-1.5 py-0.5 text-left outline-offset-0 hover:border-accent pointer-coarse:min-h-11',
        look.chip,
        isHeld && 'shadow-md ring-2 ring-accent',
      )}
    >
      <span className="block font-semibold tracking-tight">{shift.hours}</span>{' '}
      <span title={subject ?? undefined} className="block truncate">
        {subject}
      </span>{' '}
      {state && (
        <span className={classes('block font-medium', shift.push === 'parked' ? 'text-danger' : look.state)}>
          {state}
        </span>
      )}
    </button>
  );
}
