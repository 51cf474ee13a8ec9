import pino from 'pino';
import { reasonOf } from './plain-error';

const level = process.env.LOG_LEVEL?.trim().toLowerCase() ?? '';

export const log = pino({
  // A level that does not exist is for the check of the settings to report.
  level: level === 'silent' || Object.hasOwn(pino.levels.values, level) ? level : 'info',
  base: undefined,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (name) => ({ level: name }) },
  serializers: { error: describeError },
});

/** Libraries hang connections, options and row values on their errors, so only the harmless parts are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };

  return {
    message: reasonOf(error),
    stack: error.stack,
    cause: error.cause instanceof Error ? describeError(error.cause) : undefined,
  };
}
