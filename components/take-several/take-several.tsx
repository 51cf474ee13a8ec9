'use client';

import { type ReactNode, useState } from 'react';
import { useCachedState } from '@/components/shell/cache/use-cached-state';
import { lazyModule } from '@/components/shell/lazy-module';
import { MOST_TICKS, type Tick } from '@/lib/shifts/take-several/tick';
import type { SeveralActions } from './several-actions';
import { type Ticks, TicksContext } from './ticks';
import type { Taking } from './use-taking';

const useBar = lazyModule(() => import('./tick-bar'));
const useSheet = lazyModule(() => import('./several-sheet'));

const NO_TICKS: Tick[] = [];

interface Props {
  /** Without them, nothing can be ticked. */
  actions?: SeveralActions;
  children: ReactNode;
}

/** Lets the cards inside it be ticked, and taken with one confirmation. */
export function TakeSeveral({ actions, children }: Props): ReactNode {
  const [ticks, changeTicks] = useCachedState('ticks', NO_TICKS);
  const [taking, changeTaking] = useCachedState<Taking | null>('taking', null);
  const [isAsking, setAsking] = useState(false);
  const { loaded: bar } = useBar();
  const { loaded, hasFailed } = useSheet(ticks.length > 0);

  const list: Ticks = {
    ticks,
    tick: (tick) => changeTicks((all) => withTick(all, tick)),
    untick: (ids) => changeTicks((all) => all.filter(({ id }) => !ids.includes(id))),
  };

  return (
    <TicksContext value={actions && list}>
      {children}

      {actions && bar && ticks.length > 0 && (
        <bar.TickBar
          ticks={ticks}
          hasFailed={hasFailed}
          onTake={() => setAsking(true)}
          onClear={() => changeTicks(() => NO_TICKS)}
        />
      )}

      {actions && loaded && (
        <loaded.SeveralSheet
          {...{ actions, list, taking, changeTaking, isAsking }}
          onClose={() => setAsking(false)}
        />
      )}
    </TicksContext>
  );
}

function withTick(all: Tick[], tick: Tick): Tick[] {
  const others = all.filter(({ id }) => id !== tick.id);
  if (others.length >= MOST_TICKS) return all;

  return [...others, tick].sort((a, b) => a.startsAt - b.startsAt || a.id - b.id);
}
