import { setImmediate as nextTurn } from 'node:timers/promises';
import { MINUTE, SECOND } from '@/lib/time/spans';

/** Keeps proxies from closing a quiet stream. */
const HEARTBEAT = 15 * SECOND;

/** How long a result is kept for a browser that is slow to read it. */
const KEEP_RESULT_FOR = 5 * MINUTE;

interface Source<Line> {
  /** Sends news while it runs, and returns the lines of its result. It must not throw. */
  work(send: (line: Line) => void): Promise<Iterable<Line>>;
  /** The request's. The work carries on when the browser has gone. */
  signal: AbortSignal;
  /** Called once the work is over, and its result has been read or given up. */
  onEnd(): void;
}

/** A long answer as lines of JSON. The result is written no faster than it is read, with a pause after each line. */
export function jsonLines<Line>({ work, signal, onEnd }: Source<Line>): Response {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();

  // Next does not cancel a body that it has not begun to send, and a write to that would wait for ever.
  const givingUp = new AbortController();
  const givenUp = new Promise((resolve) => givingUp.signal.addEventListener('abort', resolve));
  const giveUp = (): void => givingUp.abort();

  if (signal.aborted) giveUp();
  else signal.addEventListener('abort', giveUp);

  const write = (text: string): Promise<void> => writer.write(Buffer.from(`${text}\n`)).catch(giveUp);

  async function answer(): Promise<void> {
    const heartbeat = setInterval(() => write(''), HEARTBEAT);
    const lines = await work((line) => write(JSON.stringify(line))).finally(() => clearInterval(heartbeat));

    const deadline = setTimeout(giveUp, KEEP_RESULT_FOR);

    for (const line of lines) {
      if (givingUp.signal.aborted) break;

      await Promise.race([write(JSON.stringify(line)), givenUp]);
      await nextTurn();
    }

    clearTimeout(deadline);
    writer.close().catch(giveUp);
  }

  void answer().finally(onEnd);

  return new Response(readable, {
    // Compressing or buffering would hold the news back.
    headers: {
      'Content-Type': 'application/x-ndjson',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    },
  });
}
