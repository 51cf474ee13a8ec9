'use client';

import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { fetchJson } from '@/components/shell/queries';
import type { FormAction } from '@/components/ui/action-form';
import { Notice } from '@/components/ui/notice';
import type { ClockState } from '@/lib/time-clock/clock-state';
import { Dial } from './dial';
import { faceOf } from './face';
import { LeftEarlier, WhenDidYouLeave } from './forgotten';
import { keepState } from './phone-store';
import { PunchButton } from './punch-button';
import { useKept } from './use-kept';
import { usePunching } from './use-punching';
import { useRest } from './use-rest';

interface Props {
  /** As the page was made. A page that is shown with no signal may be older than what the phone has kept. */
  served: ClockState;
  wantedId?: number;
  finish: FormAction;
}

export function Clock({ served, wantedId, finish }: Props): ReactNode {
  const kept = useKept(served.personId);
  const now = useNow(served.readAt, kept?.skew ?? 0);
  const { punch, outcome, noFix } = usePunching(served.personId);

  useQuery({
    queryKey: ['clock', served.readAt],
    queryFn: ({ signal }) =>
      fetchJson<ClockState>('/api/clock', signal).then((state) => keepState(state) ?? state),
    refetchInterval: 60_000,
  });

  const state = kept?.state && kept.state.readAt > served.readAt ? kept.state : served;
  const { running, next, forgotten } = faceOf(state, kept?.punches ?? [], now, wantedId);

  const underWay = kept?.punches.find((unsent) => !unsent.isOffline || unsent.holdUntil > Date.now());
  const busyWith = underWay && `Clocking ${underWay.direction}`;
  const direction = running ? 'out' : 'in';
  const isResting = useRest(busyWith ?? direction);

  const shiftId = running ? running.shiftId : (next?.id ?? null);
  const isOverdue = running?.entry?.shiftEndsAt && running.entry.shiftEndsAt < now;

  return (
    <>
      {forgotten.map((entry) => (
        <WhenDidYouLeave key={entry.entryId} entry={entry} finish={finish} />
      ))}

      <Dial running={running} next={next} now={now} />

      {(outcome || noFix) && (
        <Notice tone={outcome?.tone ?? 'warning'}>{[outcome?.words, noFix].filter(Boolean).join(' ')}</Notice>
      )}
      {isOverdue && running.entry ? <LeftEarlier entry={running.entry} finish={finish} /> : null}

      {(running || next?.isOpen || underWay) && (
        <PunchButton
          direction={underWay ? (underWay.direction === 'in' ? 'in' : 'out') : direction}
          busyWith={busyWith}
          isResting={isResting || !kept}
          onPunch={(note) => punch({ direction, shiftId, note })}
        />
      )}
    </>
  );
}

function useNow(servedAt: number, skew: number): number {
  const [now, setNow] = useState(servedAt);

  useEffect(() => {
    const tick = (): void => setNow(Date.now() + skew);
    const timer = setInterval(tick, 1000);

    tick();
    return () => clearInterval(timer);
  }, [skew]);

  return now;
}
