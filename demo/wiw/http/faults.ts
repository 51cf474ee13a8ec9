import type { Json } from './answer';
import type { FaultKind } from './fault-kinds';
import { applyOverlays, type Overlay } from './garble';
import type { ApiRequest } from './request';

interface Match {
  method?: string;
  /** A string must equal the whole path. */
  path?: string | RegExp;
  /** How many matching requests to let through first. */
  skip?: number;
}

export interface Fault extends Match {
  kind: FaultKind;
  times?: number;
  /** Seconds, for `throttle-429`. */
  retryAfter?: number;
}

export interface HoldOptions extends Match {
  /** Before the request is handled, or after its answer has been worked out. */
  when: 'before' | 'after';
}

export interface Hold {
  reached: Promise<void>;
  release(): void;
}

interface Gate extends HoldOptions {
  wait(): Promise<void>;
  release(): void;
}

type Armed<T> = T & { skip: number; times: number };

export class Faults {
  #faults: Armed<Fault>[] = [];
  #gates: Armed<Gate>[] = [];
  #overlays: Overlay[] = [];

  inject(fault: Fault): void {
    this.#faults.push({ ...fault, skip: fault.skip ?? 0, times: fault.times ?? 1 });
  }

  hold(options: HoldOptions): Hold {
    const reached = signal();
    const released = signal();

    const wait = () => {
      reached.give();

      return released.given;
    };

    this.#gates.push({ ...options, skip: options.skip ?? 0, times: 1, wait, release: released.give });

    return { reached: reached.given, release: released.give };
  }

  /** Lays raw wire values over one record wherever it appears in an answer. */
  garble(listKey: string, id: number, fields: Json): void {
    this.#overlays.push({ listKey, id, fields });
  }

  /** Also releases whatever is being held. */
  clear(): void {
    for (const gate of this.#gates) gate.release();

    this.#faults = [];
    this.#gates = [];
    this.#overlays = [];
  }

  claimFault(request: ApiRequest): Fault | undefined {
    return claim(this.#faults, request);
  }

  claimGate(request: ApiRequest): Gate | undefined {
    return claim(this.#gates, request);
  }

  overlay(body: Json | string): Json | string {
    return typeof body === 'string' || this.#overlays.length === 0
      ? body
      : applyOverlays(body, this.#overlays);
  }
}

function claim<T extends Armed<Match>>(armed: T[], request: ApiRequest): T | undefined {
  const matching = armed.filter((entry) => entry.times > 0 && matches(entry, request));
  const claimed = matching.find((entry) => entry.skip === 0);

  for (const entry of matching) entry.skip = Math.max(0, entry.skip - 1);
  if (claimed) claimed.times -= 1;

  return claimed;
}

function matches({ method, path }: Match, request: ApiRequest): boolean {
  if (method !== undefined && method.toUpperCase() !== request.method) return false;
  if (path === undefined) return true;

  return typeof path === 'string' ? path === request.path : request.path.search(path) >= 0;
}

function signal(): { given: Promise<void>; give(): void } {
  let give = () => {};
  const given = new Promise<void>((resolve) => {
    give = resolve;
  });

  return { given, give };
}
