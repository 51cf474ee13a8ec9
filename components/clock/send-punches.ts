import type { ClockState } from '@/lib/time-clock/clock-state';
import type { Punch } from '@/lib/time-clock/entry';
import { amendPunch, dropPunch, type KeptPunch, keepState, readKept } from './phone-store';

const TIMEOUT_MS = 12_000;

export interface PunchAnswer {
  state: ClockState;
  verdict?: Punch['verdict'];
  /** Why it was refused. */
  message?: string;
}

type Listener = (punch: KeptPunch, answer: PunchAnswer) => void;

const listeners = new Set<Listener>();
let turn = Promise.resolve();

/** Sends the kept punches in order. One is dropped only when the server has answered for it, which it does once. */
export function sendPunches(personId: number): Promise<void> {
  turn = turn.then(() => sendInOrder(personId));
  return turn;
}

export function onPunchAnswered(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

async function sendInOrder(personId: number): Promise<void> {
  const { punches } = readKept(personId);

  for (const [index, punch] of punches.entries()) {
    const isLocating = punch.holdUntil > Date.now() && punch.holdUntil < Date.now() + TIMEOUT_MS;
    if (isLocating) return;

    const answer = await send(punch).catch(() => undefined);

    if (!answer) {
      for (const waiting of punches.slice(index)) amendPunch(waiting, { isOffline: true });
      return;
    }

    keepState(answer.state);
    dropPunch(punch);
    for (const listener of listeners) listener(punch, answer);
  }
}

async function send(punch: KeptPunch): Promise<PunchAnswer | undefined> {
  const response = await fetch('/api/punches', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(punch),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });

  // A hospital's Wi-Fi may answer for us with a page of its own, so only our own answer counts.
  const answer = await response.json();
  return answer.state ? answer : undefined;
}
