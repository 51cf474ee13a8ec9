import { log } from '@/lib/log';

const LEVELS = { error: 'error', warn: 'warn', info: 'debug', log: 'debug', debug: 'debug' } as const;

/** Next and other libraries print to the console, in plain text and with all that hangs on an error. */
export function logTheConsole(): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    console[method as keyof typeof LEVELS] = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error);
      const words = parts.filter((part) => typeof part === 'string').join(' ');

      log[level]({ error }, words.trim() || 'A library reported an error');
    };
  }
}
