import type { ReactNode } from 'react';
import { SamplePeople } from '@/components/demo/sample-people';
import { findDemoControls } from '@/lib/demo/controls';
import { signInAsSample } from './actions';

/** Renders nothing outside the demo. */
export function DemoSignIn({ next }: { next: string }): ReactNode {
  const demo = findDemoControls();

  return demo && <SamplePeople people={demo.people} next={next} signInAs={signInAsSample} />;
}
