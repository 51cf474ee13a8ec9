'use client';

import { type ReactNode, useState } from 'react';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { Grid, Spot } from '@/lib/shifts/grid/grid';
import { GridContext } from './context';
import { CreateSheet, type FormSetting } from './create-sheet';
import { MoveBar } from './move/move-bar';
import { QuestionSheet } from './move/question-sheet';
import { type DropAction, type Placed, useMove } from './move/use-move';
import { ShiftSheet } from './shift-sheet';
import { GridTable } from './table/grid-table';

interface Props {
  grid: Grid;
  region?: number;
  /** Without it, the grid is read-only. */
  editing?: { form: FormSetting; create: FormAction; drop: DropAction };
}

export function ScheduleGrid({ grid: latest, region, editing }: Props): ReactNode {
  const move = useMove(latest, editing?.drop);
  const [shown, showShift] = useState<Placed>();
  const [creatingAt, createAt] = useState<Spot>();

  const grid = move.held?.grid ?? latest;
  const isBusy = Boolean(move.held ?? shown ?? creatingAt);
  const isPushing = grid.rows.some(({ cells }) =>
    cells.some(({ shifts }) => shifts.some(({ push }) => push === 'waiting')),
  );

  // The sheets come before the table, so that their closing hands the focus back before the table places it.
  return (
    <GridContext value={{ grid, region, move, isEditable: editing !== undefined, showShift, createAt }}>
      {!isBusy && <AutoRefresh seconds={isPushing ? 3 : 15} />}

      <ShiftSheet placed={shown} onClose={() => showShift(undefined)} />
      <QuestionSheet />
      {editing && (
        <CreateSheet
          spot={creatingAt}
          form={editing.form}
          action={editing.create}
          onClose={() => createAt(undefined)}
        />
      )}

      <GridTable />
      <MoveBar />

      {/* Room to scroll the last row clear of the bar. */}
      {move.held && <div className="h-16" />}
    </GridContext>
  );
}
