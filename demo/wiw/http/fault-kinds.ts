import { forbidden } from '../refusals';
import { type Answer, type Json, type Outcome, proxyPage, refusalAnswer } from './answer';
import type { ApiRequest } from './request';

interface Situation {
  request: ApiRequest;
  retryAfter: number | undefined;
  /** Handles the request for real. A kind that does not call this changes nothing. */
  apply(): Answer;
  /** Answers a request, this one by default, from a copy of the account that is then thrown away. */
  rehearse(request?: ApiRequest): Answer;
}

export const THROTTLED = proxyPage(403, 'Forbidden');

const SERVER_ERROR: Answer = { status: 500, body: { error: 'Internal server error' } };

export const FAULT_KINDS = {
  'throttle-403': () => THROTTLED,
  'throttle-429': ({ retryAfter }) => ({
    status: 429,
    body: { error: 'Too many requests' },
    headers: retryAfter === undefined ? undefined : { 'Retry-After': String(retryAfter) },
  }),
  forbidden: () => refusalAnswer(forbidden()),
  'forbidden-no-code': () => ({ status: 403, body: { error: 'Forbidden' } }),
  'error-500': () => SERVER_ERROR,
  hang: () => ({ ...SERVER_ERROR, delivery: 'never' }),
  drop: () => ({ ...SERVER_ERROR, delivery: 'reset' }),
  'cut-body': ({ apply }) => ({ ...apply(), delivery: 'half' }),
  'lose-answer': ({ apply }) => ({ ...apply(), delivery: 'reset' }),
  'apply-then-hang': ({ apply }) => ({ ...apply(), delivery: 'never' }),
  'apply-then-500': ({ apply }) => ({ ...apply(), ...SERVER_ERROR }),
  'empty-list': emptyList,
  'no-effect': noEffect,
  'false-success': ({ rehearse }) => rehearse(),
} satisfies Record<string, (situation: Situation) => Outcome>;

export type FaultKind = keyof typeof FAULT_KINDS;

/** The echoed window is kept, so that nothing but the emptiness gives the fault away. */
function emptyList({ request, apply }: Situation): Answer {
  if (request.path.startsWith('/v3/')) return { status: 200, body: { data: [] } };

  const body = request.method === 'GET' ? apply().body : {};
  const { start, end, page }: Json = typeof body === 'string' ? {} : body;

  const entity = request.path.split('/')[2] ?? '';
  const listKey = entity === 'requesttypes' ? 'request-types' : entity;
  const paging = page === undefined ? {} : { page, more: false, total: 0 };

  return { status: 200, body: { start, end, ...paging, [listKey]: [] } };
}

/** A 200 that shows the record as it was, if it shows any. A false success shows it as it was meant to become. */
function noEffect({ request, rehearse }: Situation): Answer {
  if (request.method === 'DELETE') return { status: 200, body: { deleted: [] } };

  const path = /^\/2\/(shifts|times|requests)\/\d+/.exec(request.path)?.[0];

  return path ? rehearse({ ...request, method: 'GET', path }) : { status: 200, body: { success: true } };
}
