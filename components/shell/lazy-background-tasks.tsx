'use client';

import type { ReactNode } from 'react';
import type { BackgroundTasksProps } from './background-tasks';
import { lazyModule } from './lazy-module';

const useBackgroundTasks = lazyModule(() => import('./background-tasks'));

export function LazyBackgroundTasks(props: BackgroundTasksProps): ReactNode {
  const { loaded } = useBackgroundTasks();

  return loaded && <loaded.BackgroundTasks {...props} />;
}
