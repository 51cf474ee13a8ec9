'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { pickNewer } from '@/components/shell/cache/newer';
import { fetchJson } from '@/components/shell/cache/queries';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import type { ClockState } from '@/lib/time-clock/clock-state';
import type { Receipt } from '@/lib/time-clock/punches/receipt';
import { Dial } from './face/dial';
import { computeFace, type NextShift } from './face/face';
import { LeftEarlier, WhenDidYouLeave } from './face/forgotten';
import { NextShiftCard } from './face/next-shift';
import { OtherShiftNotice } from './face/other-shift-notice';
import { PunchButtons } from './face/punch-buttons';
import { ReceiptCard } from './face/receipt-card';
import { useRest } from './face/use-rest';
import { keepState } from './punches/phone-store';
import { useKept } from './punches/use-kept';
import { usePunching } from './punches/use-punching';
import { readPhoneTime } from './time/phone-time';
import { useNow } from './time/use-now';

interface Props {
  /** As the page was made. It may be shown long after, and be older than what the phone has kept. */
  served: ClockState;
  wantedId?: number;
  finish: FormAction;
}

export function Clock({ served, wantedId, finish }: Props): ReactNode {
  const kept = useKept(served.personId);
  const now = useNow(served.readAt, kept?.offset);

  useQuery({
    queryKey: ['clock'],
    queryFn: ({ signal }) => readClock(signal),
    refetchInterval: 60_000,
  });

  const state = pickNewer(served, kept?.state);
  const face = computeFace(state, kept?.punches ?? [], now, wantedId);
  const { phase, running, receipt, next, upcoming, forgotten } = face;

  const { punch, outcome } = usePunching(served.personId, phase);
  const busyWith = kept?.punches.find((unsent) => !unsent.isOffline)?.direction;
  const isResting = useRest(busyWith ?? phase);

  const shiftId = running ? running.shiftId : (next?.id ?? null);
  const isOverdue = running?.entry?.shiftEndsAt && running.entry.shiftEndsAt < now;
  const canReturn = next?.isOpen && next.isWorked;
  const isOtherWanted = next && next.id === wantedId && next.id !== shiftId && !next.isWorked;

  const nextShift = receipt && upcoming && <NextShiftCard shift={upcoming} />;

  return (
    <>
      {state.isReadOnly && <Notice tone="neutral">For now, clock in with When I Work.</Notice>}
      {running && isOtherWanted && <OtherShiftNotice wanted={next} running={running} />}

      {forgotten.map((entry) => (
        <WhenDidYouLeave key={entry.entryId} entry={entry} finish={finish} />
      ))}

      {receipt ? <ReceiptCard receipt={receipt} /> : <Dial face={face} now={now} />}

      {outcome && <Notice tone={outcome.tone}>{outcome.words}</Notice>}
      {isOverdue && running.entry ? <LeftEarlier entry={running.entry} finish={finish} /> : null}

      {/* The button comes right after the shift that it is for. */}
      {!canReturn && nextShift}
      {receipt && canReturn && <ReturnHint shift={next} receipt={receipt} />}

      {(running || next?.isOpen || busyWith) && (
        <PunchButtons
          phase={phase}
          busyWith={busyWith}
          isResting={isResting || !kept}
          onPunch={(direction, note) => punch({ direction, shiftId, note })}
        />
      )}

      {canReturn && nextShift}
    </>
  );
}

function ReturnHint({ shift, receipt }: { shift: NextShift; receipt: Receipt }): ReactNode {
  const worked = shift.id === receipt.shiftId ? 'this shift' : `your shift at ${shift.place}`;

  return (
    <p className="px-1 text-muted text-sm">{`You have clocked out of ${worked}. If you go back to it, clock in again.`}</p>
  );
}

async function readClock(signal: AbortSignal): Promise<ClockState> {
  const sent = readPhoneTime();
  const state = await fetchJson<ClockState>('/api/clock', signal);

  keepState(state, { sent, received: readPhoneTime() });
  return state;
}
