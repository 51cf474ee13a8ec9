import { MINUTE, SECOND } from '@/lib/time/spans';

/** The timeout, retry and rate-limit policy for one kind of caller. */
export interface Lane {
  /** The part of the request budget that it may use. */
  share: number;
  timeoutMs: number;
  retries: number;
  /** The first pause before a retry. Each later one is twice as long, and all are jittered. */
  backOffMs: number;
  /** The same, added when When I Work is throttling, since its limits are counted over a minute or so. */
  throttleMs: number;
  /** The longest wait for the budget or for a Retry-After. */
  patienceMs: number;
}

export interface Lanes {
  /** A person is waiting. */
  urgent: Lane;
  /** Scans and deliveries. They leave a fifth of the budget unspent, so that a take never queues behind them. */
  background: Lane;
}

export const LANES: Lanes = {
  urgent: {
    share: 1,
    timeoutMs: 8 * SECOND,
    retries: 2,
    backOffMs: 150,
    throttleMs: 300,
    patienceMs: 3 * SECOND,
  },
  background: {
    share: 0.8,
    timeoutMs: 30 * SECOND,
    retries: 5,
    backOffMs: 400,
    throttleMs: 2 * SECOND,
    patienceMs: 5 * MINUTE,
  },
};
