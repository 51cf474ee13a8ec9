import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Quirks } from '../quirk-switches';
import { type Answer, type Outcome, prepare, proxyPage } from './answer';
import { FAULT_KINDS, THROTTLED } from './fault-kinds';
import type { Faults } from './faults';
import { RateLimit } from './rate-limit';
import { type ApiRequest, readRequest } from './request';

const LOG_LENGTH = 10_000;

interface Parts {
  switches: { isDown: boolean; quirks: Quirks };
  faults: Faults;
  requests: ApiRequest[];
  answer(request: ApiRequest): Answer;
  rehearse(request: ApiRequest): Answer;
}

/** Everything that can happen to a request on its way to the API and back. */
export function createListener({ switches, faults, requests, answer, rehearse }: Parts): RequestListener {
  const rateLimit = new RateLimit();

  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const request = await readRequest(incoming);
    if (requests.push(request) > LOG_LENGTH) requests.shift();

    const gate = faults.claimGate(request);
    if (gate?.when === 'before') await gate.wait();

    const outcome = decide(request);
    const send = prepare({ ...outcome, body: faults.overlay(outcome.body) });
    if (gate?.when === 'after') await gate.wait();

    send(response);
  }

  function decide(request: ApiRequest): Outcome {
    if (switches.isDown) return proxyPage(503, 'Service Unavailable');
    if (!rateLimit.admits(switches.quirks.requestsPerMinute)) return THROTTLED;

    const fault = faults.claimFault(request);
    if (!fault) return answer(request);

    return FAULT_KINDS[fault.kind]({
      request,
      retryAfter: fault.retryAfter,
      apply: () => answer(request),
      rehearse: (other = request) => rehearse(other),
    });
  }

  return (incoming, response) => {
    serve(incoming, response).catch((error: unknown) => {
      prepare({ status: 500, body: { error: `The simulator failed: ${error}` } })(response);
    });
  };
}
