// What the phone itself keeps: the punches that the server has not confirmed, and the clock as it last described it.
import { blockReloadWhile } from '@/components/ui/forms/upgrade';
import type { ClockState } from '@/lib/time-clock/clock-state';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import {
  correctStamp,
  type Offset,
  type PhoneTime,
  type Stamp,
  type Trip,
  updateOffset,
} from '../time/offset';

const PUNCH = 'locum.punch.';
const CLOCK = 'locum.clock';
const CHANGED = 'locum-store';

/** An earlier release may have left one, with none of the optional fields. */
export interface KeptPunch extends PunchRequest, Stamp {
  /** Its place among the kept punches, which `at` cannot give if the clock was set between two of them. */
  order?: number;
  /** The server may have it, so `at` must not change any more. */
  isSent?: boolean;
  /** The server has it, and only its position is still to be sent. */
  isAnswered?: boolean;
}

export interface Kept {
  /** The unsent ones, in the order in which they were made. */
  punches: KeptPunch[];
  answered: KeptPunch[];
  state?: ClockState;
  offset: Offset;
}

interface StoredClock {
  state: ClockState;
  skew: number;
  measured?: PhoneTime;
}

/** Takes over when the browser refuses storage. A punch then lasts as long as the page. */
const inMemory = new Map<string, string>();
blockReloadWhile(() => [...inMemory.keys()].some((key) => key.startsWith(PUNCH)));

export function readKept(personId: number): Kept {
  const entries = Object.entries({ ...stored(), ...Object.fromEntries(inMemory) });
  const clock: StoredClock | undefined = entries
    .filter(([key]) => key === CLOCK)
    .map(([, text]) => JSON.parse(text))[0];

  const punches = entries
    .filter(([key]) => key.startsWith(PUNCH))
    .map(([, text]): KeptPunch => JSON.parse(text))
    .filter((punch) => punch.personId === personId)
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0) || a.at - b.at);

  return {
    punches: punches.filter((punch) => !punch.isAnswered),
    answered: punches.filter((punch) => punch.isAnswered),
    state: clock?.state.personId === personId ? clock.state : undefined,
    offset: { ms: clock?.skew ?? 0, measured: clock?.measured },
  };
}

/** The punch as it is kept now, if it still is. */
export function findPunch({ personId, key }: KeptPunch): KeptPunch | undefined {
  const { punches, answered } = readKept(personId);

  return [...punches, ...answered].find((punch) => punch.key === key);
}

/** Each has a key of its own, so that two tabs cannot overwrite each other's. */
export function keepPunch(punch: KeptPunch): void {
  write(`${PUNCH}${punch.key}`, JSON.stringify(punch));
}

/** Does nothing if the punch has been dropped meanwhile. */
export function amendPunch(punch: KeptPunch, change: Partial<KeptPunch>): void {
  const current = findPunch(punch);
  if (current) keepPunch({ ...current, ...change });
}

export function dropPunch(punch: KeptPunch): void {
  write(`${PUNCH}${punch.key}`, undefined);
}

/** Keeps a state that has just come from the server, and what its trip shows about the phone's clock. */
export function keepState(state: ClockState, times: Omit<Trip, 'readAt'>): void {
  const kept = readKept(state.personId);
  const trip = { ...times, readAt: state.readAt };

  const { ms, measured } = updateOffset(kept.offset, trip);
  const newest = kept.state && kept.state.readAt > state.readAt ? kept.state : state;
  write(CLOCK, JSON.stringify({ state: newest, skew: ms, measured } satisfies StoredClock));

  for (const punch of kept.punches) {
    if (punch.doubt && !punch.isSent) amendPunch(punch, correctStamp(punch, trip));
  }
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
