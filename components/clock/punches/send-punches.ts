import type { ClockState } from '@/lib/time-clock/clock-state';
import type { Punch } from '@/lib/time-clock/entry';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import { readPhoneTime } from '../time/phone-time';
import { isStillLocating } from './locate-punch';
import { amendPunch, dropPunch, findPunch, type KeptPunch, keepState, readKept } from './phone-store';

const TIMEOUT_MS = 12_000;
const MEASURE_TIMEOUT_MS = 4000;

export interface PunchAnswer {
  state: ClockState;
  verdict?: Punch['verdict'];
  /** Why it was refused. */
  message?: string;
}

/** `punch` is as it was sent. */
type Listener = (punch: KeptPunch, answer: PunchAnswer) => void;

const listeners = new Set<Listener>();
let turn = Promise.resolve();

/** Sends the kept punches in order, and then the positions that came after theirs were sent. */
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
  if (punches.some((punch) => punch.doubt && !punch.isSent)) await measureOffset().catch(() => undefined);

  for (const punch of punches) {
    if (await deliver(punch)) continue;

    for (const waiting of readKept(personId).punches) amendPunch(waiting, { isOffline: true });
    return;
  }

  for (const punch of readKept(personId).answered) {
    if (!isStillLocating(punch) && !(await deliver(punch))) return;
  }
}

/** Keeping the answer corrects the punches whose time is in doubt. */
async function measureOffset(): Promise<void> {
  const sent = readPhoneTime();
  const response = await fetch('/api/clock', { signal: AbortSignal.timeout(MEASURE_TIMEOUT_MS) });
  const state = await response.json();

  if (state.readAt) keepState(state, { sent, received: readPhoneTime() });
}

/** False if there was no answer. A punch is dropped only when the server has all that there is to say about it. */
async function deliver(listed: KeptPunch): Promise<boolean> {
  const current = findPunch(listed);
  if (!current) return true;

  // A try with no network at all reaches nobody, and leaves the time open to correction.
  if (navigator.onLine) amendPunch(current, { isSent: true });

  const punch = { ...current, isLocating: isStillLocating(current) };
  const sent = readPhoneTime();
  const answer = await post(punch).catch(() => undefined);
  if (!answer) return false;

  keepState(answer.state, { sent, received: readPhoneTime() });

  if (punch.isLocating && !answer.message)
    amendPunch(punch, { at: punch.at, isSent: true, isAnswered: true });
  else dropPunch(punch);

  for (const listener of listeners) listener(punch, answer);
  return true;
}

async function post(punch: KeptPunch): Promise<PunchAnswer | undefined> {
  const { key, personId, direction, shiftId, at, isOffline, isLocating, position, note } = punch;
  const request: PunchRequest = {
    key,
    personId,
    direction,
    shiftId,
    at,
    isOffline,
    isLocating,
    position,
    note,
  };

  const response = await fetch('/api/punches', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(request),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });

  // A hospital's Wi-Fi may answer for us with a page of its own, so only our own answer counts.
  const answer = await response.json();
  return answer.state ? answer : undefined;
}
