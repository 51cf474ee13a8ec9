import { useState, useTransition } from 'react';
import { explainFailure } from '@/components/ui/forms/action-failure';
import type { DropQuestion } from '@/lib/shifts/grid/drop/drop-shift';
import { type Grid, type GridShift, type Spot, spotKey } from '@/lib/shifts/grid/grid';
import { shiftWords, spotWords } from '../words';
import { useVerdicts, type VerdictState } from './use-verdicts';

export type DropReply = { movedId: number } | DropQuestion | { problem: string };
export type DropAction = (form: FormData) => Promise<DropReply>;

/** A shift in one of the cells that show it. */
export interface Placed {
  shift: GridShift;
  spot: Spot;
}

/** A shift that has been picked up, by mouse, keyboard or touch alike. */
export interface Held extends Placed {
  /** As it was then, so that the grid does not change during the move. */
  grid: Grid;
  isDragged: boolean;
  over: Spot;
  question?: DropQuestion;
}

/** How the last move ended, and where the focus belongs. */
export interface Ending {
  shiftId: number;
  spot: Spot;
  message: string;
  isProblem?: boolean;
}

export interface Move extends VerdictState {
  held?: Held;
  ending?: Ending;
  isSending: boolean;
  pickUp(placed: Placed, isDragged?: boolean): void;
  hover(spot: Spot): void;
  drop(spot: Spot, agreed?: string): void;
  cancel(): void;
  dismiss(): void;
}

const LOST = 'No answer came. Check your connection, and whether the shift has moved.';

export function useMove(grid: Grid, action?: DropAction): Move {
  const [{ held, ending }, setState] = useState<{ held?: Held; ending?: Ending }>({});
  const [isSending, startSending] = useTransition();
  const { verdicts, hasFailed } = useVerdicts(held?.grid ?? grid, held?.shift);

  function putBack(message: string, isProblem?: boolean): void {
    setState((state) =>
      state.held
        ? { ending: { shiftId: state.held.shift.id, spot: state.held.spot, message, isProblem } }
        : state,
    );
  }

  function cancel(): void {
    if (!isSending) putBack('The shift was not moved.');
  }

  function hover(over: Spot): void {
    if (!isSending) setState((state) => (state.held ? { held: { ...state.held, over } } : state));
  }

  function drop(to: Spot, agreed = ''): void {
    if (!held || !action || isSending) return;

    const verdict = verdicts?.[spotKey(to)];

    if (spotKey(to) === spotKey(held.spot)) cancel();
    else if (verdict?.severity !== 'bar') send(action, { ...held, over: to }, agreed);
    else if (held.isDragged) putBack(verdict.sentence, true);
    else hover(to);
  }

  function send(act: DropAction, sent: Held, agreed: string): void {
    const { shift, over } = sent;
    const values = { shift: `${shift.id}:${shift.stamp}`, view: grid.view, ...over, agreed };

    const form = new FormData();
    for (const [name, value] of Object.entries(values)) form.set(name, String(value));

    setState({ held: sent });

    startSending(async () => {
      const reply = await act(form).catch(async (error) => ({ problem: await explainFailure(error, LOST) }));

      // Part of the same transition, so that it shows together with the refreshed grid.
      startSending(() => {
        if ('problem' in reply) return putBack(reply.problem, true);
        if ('warnings' in reply) return setState({ held: { ...sent, question: reply } });

        const message = `Moved ${shiftWords(shift)} to ${spotWords(sent.grid, over)}.`;
        setState({ ending: { shiftId: reply.movedId, spot: over, message } });
      });
    });
  }

  return {
    held,
    ending,
    isSending,
    verdicts,
    hasFailed,
    hover,
    drop,
    cancel,
    pickUp: (placed, isDragged = false) =>
      setState({ held: { ...placed, grid, isDragged, over: placed.spot } }),
    dismiss: () => setState((state) => ({ held: state.held })),
  };
}
