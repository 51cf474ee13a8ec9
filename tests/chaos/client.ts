import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '@/lib/time/spans';
import { callAction } from '../app/call-action';

/** What the app answers while it, or its worker, is starting or has just died. */
const UNAVAILABLE = [502, 503];

const LONGEST_OUTAGE = 120 * SECOND;

export type Client = ReturnType<typeof createClient>;

interface Press {
  action: string;
  path: string;
  fields: Record<string, string>;
  cookie: string;
  /** False for someone who walks away when they get no answer. */
  insists?: boolean;
}

/** The phones and browsers of one kind of traffic. */
export function createClient(url: string) {
  /** Requests that were under way when the app died, and answers that nobody should ever get. */
  const log = { cutOff: 0, failures: [] as string[] };

  /** Waits out an app that is down. Undefined if the request was cut off and the sender does not insist. */
  async function send<T extends { status: number }>(
    insists: boolean,
    attempt: (isRetry: boolean) => Promise<T>,
  ) {
    const deadline = Date.now() + LONGEST_OUTAGE;
    let mayHaveArrived = false;

    for (let isRetry = false; Date.now() < deadline; isRetry = true) {
      const answer = await attempt(isRetry).catch(describeLoss);
      if (typeof answer !== 'string' && !UNAVAILABLE.includes(answer.status))
        return { ...answer, isRepeat: mayHaveArrived };

      if (answer === 'cut off' || (answer !== 'down' && answer.status === 502)) {
        log.cutOff += 1;
        mayHaveArrived = true;
        if (!insists) return undefined;
      }

      await sleep(SECOND / 2);
    }

    throw new Error('The app has stopped answering');
  }

  /** Whether the user was told that it is done. A refusal is a failure, unless an earlier press may have got through. */
  async function press({ action, path, fields, cookie, insists = true }: Press) {
    const answer = await send(insists, () => callAction(url, action, path, fields, cookie));
    if (!answer) return false;

    const { status, reply, isRepeat } = answer;
    if (!reply) log.failures.push(`"${action}" failed, with ${status}`);
    if (reply?.problem && !isRepeat) log.failures.push(`"${action}" was refused: ${reply.problem}`);

    return reply !== undefined && !reply.problem;
  }

  return { log, send, press };
}

/** fetch gives the network's errors a cause. Any other is a fault of this script's. */
function describeLoss(error: Error & { cause?: { code?: string } }) {
  if (!error.cause) throw error;

  return error.cause.code === 'ECONNREFUSED' ? ('down' as const) : ('cut off' as const);
}
