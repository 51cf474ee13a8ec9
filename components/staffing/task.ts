import { createContext } from 'react';

export interface Task {
  kind: 'assign' | 'cover';
  shiftId: number;
}

export const TASK_WORDS: Record<Task['kind'], string> = { assign: 'Assign', cover: 'Find cover' };

export const OpenTask = createContext<(task: Task) => void>(() => {});
