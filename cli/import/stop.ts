import { PlainError } from '@/lib/plain-error';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { printable } from '../terminal';

/** Fails the command with these lines, which may quote a file. */
export function stop(...lines: string[]): never {
  throw new PlainError(lines.map(printable).join('\n'));
}

export function unlessRefused<T>(result: T | Refusal): T {
  return isRefusal(result) ? stop(result.message) : result;
}
