'use client';

import type { ReactNode } from 'react';
import type { ChoresProps } from './chores';
import { lazyModule } from './lazy-module';

const useChores = lazyModule(() => import('./chores'));

export function LazyChores(props: ChoresProps): ReactNode {
  const { loaded } = useChores();

  return loaded && <loaded.Chores {...props} />;
}
