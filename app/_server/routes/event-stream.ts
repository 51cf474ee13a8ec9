import { MINUTE, SECOND } from '@/lib/time/spans';
import { refusal } from './answers';

/** The browser then reconnects, and so is checked again. */
const LIFETIME = 10 * MINUTE;

/** Keeps proxies from closing a quiet stream. */
const HEARTBEAT = 25 * SECOND;

const MOST_PER_PERSON = 30;
const MOST_UNREAD = 1000;

const openByPerson = new Map<number, number>();
const encoder = new TextEncoder();

/** Starts listening, and returns the function that stops. */
type Source = (send: (data: string) => void) => () => void;

/** Server-sent events for a person who has been checked. */
export function eventStream(personId: number, source: Source): Response {
  const count = (change: number): unknown =>
    openByPerson.set(personId, (openByPerson.get(personId) ?? 0) + change);
  if ((openByPerson.get(personId) ?? 0) >= MOST_PER_PERSON) {
    return refusal(429, `One person can have ${MOST_PER_PERSON} live screens at a time.`);
  }

  let stop = (): void => {};

  const body = new ReadableStream({
    start(stream) {
      const end = (): void => {
        stop();
        stream.close();
      };
      const write = (text: string): void =>
        (stream.desiredSize ?? 0) < -MOST_UNREAD ? end() : stream.enqueue(encoder.encode(text));

      const unsubscribe = source((data) => write(`data: ${data}\n\n`));
      const timers = [setInterval(() => write(':\n\n'), HEARTBEAT), setTimeout(end, LIFETIME)];
      count(1);

      stop = () => {
        stop = () => {};
        unsubscribe();
        timers.forEach(clearTimeout);
        count(-1);
      };

      write('retry: 2000\n\n');
    },

    cancel: () => stop(),
  });

  return new Response(body, {
    // Compressing or buffering would hold events back.
    headers: {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    },
  });
}
