'use client';

import { type ReactNode, useState } from 'react';
import { Queries } from '@/components/shell/cache/queries';
import { Sheet } from '@/components/ui/sheets/sheet';
import type { StaffingAction } from './reply';
import { StaffingTask } from './staffing-task';
import { OpenTask, TASK_WORDS, type Task } from './task';

interface Props {
  actions: Record<Task['kind'], StaffingAction>;
  children: ReactNode;
}

/** One sheet for the whole page, so that it stays open while the row that opened it moves to another list. */
export function StaffingSheet({ actions, children }: Props): ReactNode {
  const [task, setTask] = useState<Task>();
  const close = (): void => setTask(undefined);

  return (
    <OpenTask value={setTask}>
      {children}
      <Sheet title={task ? TASK_WORDS[task.kind] : ''} isOpen={task !== undefined} onClose={close}>
        {task && (
          <Queries>
            <StaffingTask task={task} action={actions[task.kind]} onClose={close} />
          </Queries>
        )}
      </Sheet>
    </OpenTask>
  );
}
