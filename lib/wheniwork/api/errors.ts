import { PlainError } from '@/lib/plain-error';

export type Failure =
  /** No connection was made, so nothing was sent. */
  | 'unreachable'
  /** The request may have arrived, and may even be carried out later. */
  | 'no_answer'
  /** Locum's own mode forbids it, so nothing was sent. */
  | 'barred'
  | 'server_error'
  | 'throttled'
  | 'unauthorized'
  | 'forbidden'
  | 'not_found'
  | 'rejected'
  /** A success whose body is not what was asked for. */
  | 'unreadable';

/** Its message never holds a credential, so it may be logged, stored and shown to an admin. */
export class WiwError extends PlainError {
  constructor(
    readonly failure: Failure,
    message: string,
    readonly retryAfterMs = 0,
    /** It is taken for throttling, but a refusal that has no code looks the same. */
    readonly mayBeRefusal = false,
  ) {
    super(message);
  }
}

export function isFailure(error: unknown, ...failures: Failure[]): error is WiwError {
  return error instanceof WiwError && failures.includes(error.failure);
}

/** For `.catch`: turns the named failures into undefined and lets any other through. */
export function unless(...failures: Failure[]): (error: unknown) => undefined {
  return (error) => {
    if (isFailure(error, ...failures)) return undefined;
    throw error;
  };
}
