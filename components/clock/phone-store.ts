// What the phone itself keeps: the punches that the server has not confirmed, and the clock as it last described it.
import { blockReloadWhile } from '@/components/ui/upgrade';
import type { ClockState } from '@/lib/time-clock/clock-state';
import type { PunchRequest } from '@/lib/time-clock/punch-request';

const PUNCH = 'locum.punch.';
const CLOCK = 'locum.clock';
const CHANGED = 'locum-store';

/** Less than this is the journey, not a wrong clock. */
const SKEW_MS = 60_000;

export interface KeptPunch extends PunchRequest {
  /** Until then it waits for its position. By the phone's own clock. */
  holdUntil: number;
}

export interface Kept {
  punches: KeptPunch[];
  state?: ClockState;
  /** What to add to the phone's time to get the true one. */
  skew: number;
}

/** Takes over when the browser refuses storage. A punch then lasts as long as the page. */
const inMemory = new Map<string, string>();
blockReloadWhile(() => [...inMemory.keys()].some((key) => key.startsWith(PUNCH)));

export function readKept(personId: number): Kept {
  const entries = Object.entries({ ...stored(), ...Object.fromEntries(inMemory) });
  const clock = entries.filter(([key]) => key === CLOCK).map(([, text]) => JSON.parse(text))[0];
  const punches: KeptPunch[] = entries
    .filter(([key]) => key.startsWith(PUNCH))
    .map(([, text]) => JSON.parse(text));

  return {
    punches: punches.filter((punch) => punch.personId === personId).sort((a, b) => a.at - b.at),
    state: clock?.state.personId === personId ? clock.state : undefined,
    skew: clock?.skew ?? 0,
  };
}

/** Each has a key of its own, so that two tabs cannot overwrite each other's. */
export function keepPunch(punch: KeptPunch): void {
  write(`${PUNCH}${punch.key}`, JSON.stringify(punch));
}

/** Does nothing if the punch has been sent meanwhile. */
export function amendPunch({ personId, key }: KeptPunch, change: Partial<KeptPunch>): void {
  const current = readKept(personId).punches.find((punch) => punch.key === key);
  if (current) keepPunch({ ...current, ...change });
}

export function dropPunch(punch: KeptPunch): void {
  write(`${PUNCH}${punch.key}`, undefined);
}

/** Only for a state that has just come from the server, since it also sets the phone's clock right. */
export function keepState(state: ClockState): void {
  if (state.readAt < (readKept(state.personId).state?.readAt ?? 0)) return;

  const skew = state.readAt - Date.now();
  write(CLOCK, JSON.stringify({ state, skew: Math.abs(skew) > SKEW_MS ? skew : 0 }));
}

/** Unsent punches stay, and go when their doctor next signs in. */
export function forgetClock(): void {
  write(CLOCK, undefined);
}

/** Also hears other tabs. Returns the function that stops listening. */
export function onKeptChange(listener: () => void): () => void {
  const listening = new AbortController();
  for (const event of [CHANGED, 'storage'])
    window.addEventListener(event, listener, { signal: listening.signal });

  return () => listening.abort();
}

function stored(): Record<string, string> {
  try {
    return { ...localStorage };
  } catch {
    return {};
  }
}

function write(key: string, text: string | undefined): void {
  inMemory.delete(key);

  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    if (text !== undefined) inMemory.set(key, text);
  }

  window.dispatchEvent(new Event(CHANGED));
}
