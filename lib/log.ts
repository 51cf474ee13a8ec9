import pino from 'pino';

export const log = pino({
  level: process.env.LOG_LEVEL?.trim().toLowerCase() || 'info',
  base: undefined,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: { error: describeError },
});

/** Libraries hang connections, options and row values on their errors, so only the harmless parts are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };

  return {
    message: error.message,
    stack: error.stack,
    cause: error.cause instanceof Error ? describeError(error.cause) : undefined,
  };
}
