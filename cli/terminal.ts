import { createInterface } from 'node:readline';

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

/** Somebody else's text, on one line, and with nothing in it that a terminal would take for a control sequence. */
export function printable(text: string): string {
  return text.replace(/[\t\n\v\f\r\u2028\u2029]+/g, ' ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}

/** A reader that has seen enough, as `head` does, is no reason to stop the work. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
}

/** False, without asking, where there is no terminal to answer from. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;

  const terminal = createInterface({ input: process.stdin, output: process.stderr });

  // Ctrl-C and Ctrl-D close it with the question unanswered, which is a no.
  const answer = await new Promise<string>((resolve) => {
    terminal.once('close', () => resolve('')).question(`${question} [y/N] `, resolve);
  });
  terminal.close();

  return /^y(es)?$/i.test(answer.trim());
}
