import { createInterface } from 'node:readline/promises';

const CLEAR_LINE = '\r\x1b[K';

/** A command's result, on standard output, where a script can pick it up. */
export function print(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  process.stdout.write(`${text}\n`);
}

/** What a command is doing or what went wrong, on standard error. */
export function say(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${text}\n`);
}

/** A line that the next one replaces. It is left out where nobody is watching. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`${CLEAR_LINE}${text}`);
}

/** False, without asking, where there is no terminal to answer from. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;

  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).finally(() => terminal.close());

  return /^y(es)?$/i.test(answer.trim());
}
