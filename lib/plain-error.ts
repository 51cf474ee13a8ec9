/** A failure whose message tells an operator all they need. It is shown as it stands, with no stack trace. */
export class PlainError extends Error {}

/** The cause of any failure, in a line. */
export function reasonOf(error: unknown): string {
  // Node reports a failed connection to a name with several addresses as a bundle with no message of its own.
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0]);

  return error instanceof Error ? error.message : String(error);
}
