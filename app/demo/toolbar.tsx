import type { ReactNode } from 'react';
import { DemoBar } from '@/components/demo/demo-bar';
import { findDemoControls } from '@/lib/demo/controls';
import { rivalTakes, setWiwDown } from './actions';

/** Renders nothing outside the demo. */
export function DemoToolbar(): ReactNode {
  const demo = findDemoControls();

  return demo && <DemoBar isWiwDown={demo.isWiwDown()} rivalTakes={rivalTakes} setWiwDown={setWiwDown} />;
}
