'use client';

import type { ReactNode } from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import type { DemoControlsProps } from './demo-controls';

const useControls = lazyModule(() => import('./demo-controls'));

/** Whatever the root layout imports is loaded with every page, in the demo or not, and forms are heavy. */
export function LazyDemoControls(props: DemoControlsProps): ReactNode {
  const { loaded } = useControls();

  return loaded && <loaded.DemoControls {...props} />;
}
