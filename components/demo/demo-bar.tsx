import Link from 'next/link';
import type { ReactNode } from 'react';
import type { DemoControlsProps } from './demo-controls';
import { LazyDemoControls } from './lazy-demo-controls';

const LINK = 'py-1.5 font-semibold text-ink underline';

export function DemoBar({ isWiwDown, ...actions }: DemoControlsProps): ReactNode {
  return (
    <aside
      aria-label="Demo"
      className="flex flex-wrap items-center justify-center gap-x-3 bg-sunken px-4 text-fitted text-muted"
    >
      {isWiwDown ? <b className="text-danger">Demo: When I Work is down</b> : 'Demo with a fictional company'}
      <Link href="/demo/mail" prefetch={false} className={LINK}>
        Sent mail
      </Link>
      <button type="button" popoverTarget="demo-controls" className={LINK}>
        Controls
      </button>

      <div
        id="demo-controls"
        popover="auto"
        className="mx-auto mt-9 w-80 space-y-2 rounded-card border border-line bg-surface p-4 text-ink text-sm shadow-xl"
      >
        <p className="font-semibold">In the simulated When I Work</p>
        <LazyDemoControls isWiwDown={isWiwDown} {...actions} />
      </div>
    </aside>
  );
}
