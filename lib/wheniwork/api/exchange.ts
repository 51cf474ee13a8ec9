import { z } from 'zod';
import { reasonOf } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { type Failure, WiwError } from './errors';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  url: URL;
  headers: Record<string, string>;
  body?: unknown;
  timeoutMs: number;
}

export type Body = Record<string, unknown>;

const NO_SHIFT_FOUND = '4005';
const NEVER_CONNECTED = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT/;

const jsonObject = z.record(z.string(), z.unknown());
const problem = z.object({
  code: z.union([z.string(), z.number()]).nullish(),
  error: z.unknown().optional(),
});
/** Version 3 puts the code inside the error. */
const nested = problem.pick({ code: true });
const loginProblem = z.object({ errors: z.tuple([z.object({ code: z.string() })], z.unknown()) });

/** Sends one request, once. Every way in which it can go wrong becomes a WiwError. */
export async function exchange(request: HttpRequest): Promise<Body> {
  const what = `${request.method} ${request.url.pathname}`;
  const { response, text } = await transfer(request, what);
  const body = parseObject(text);

  if (loginProblem.safeParse(body).data?.errors[0].code === 'MFA_CODE_REQUIRED') {
    throw new WiwError(
      'unauthorized',
      'When I Work asks for a two-step code: use a login that has it turned off.',
    );
  }

  if (response.ok && body) return body;
  if (response.status === 204) return {};
  if (response.ok) throw new WiwError('unreadable', `When I Work's answer to ${what} was not JSON.`);

  const { code, error } = problem.safeParse(body).data ?? {};
  const detail = typeof error === 'string' ? ` (${error.slice(0, 200).replaceAll('\0', '')})` : '';
  const retryAfterMs = (Number(response.headers.get('retry-after')) || 0) * SECOND;

  throw new WiwError(
    classifyFailure(response.status, (code ?? nested.safeParse(error).data?.code)?.toString()),
    `When I Work answered ${what} with ${response.status}${detail}.`,
    retryAfterMs,
    response.status === 403 && body !== undefined && retryAfterMs === 0,
  );
}

async function transfer(request: HttpRequest, what: string): Promise<{ response: Response; text: string }> {
  const { method, url, headers, body, timeoutMs } = request;

  try {
    const response = await fetch(url, {
      method,
      headers: body === undefined ? headers : { ...headers, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      redirect: 'manual',
      cache: 'no-store',
      signal: AbortSignal.timeout(timeoutMs),
    });

    return { response, text: await readText(response) };
  } catch (error) {
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';

    if (NEVER_CONNECTED.test(code)) {
      throw new WiwError('unreachable', `Cannot reach When I Work at ${url.host}: ${reasonOf(cause)}.`);
    }
    throw new WiwError('no_answer', `When I Work did not finish answering ${what}: ${reasonOf(cause)}.`);
  }
}

/** As `response.text()`, in half the time. A full scan reads over 100 MB. */
async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  await body?.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));

  return Buffer.concat(chunks)
    .toString()
    .replace(/^\uFEFF/, '');
}

function classifyFailure(status: number, code?: string): Failure {
  // Throttling also answers 403. One with a code is a refusal. For the others, see refusals.ts.
  if (status === 429 || (status === 403 && code === undefined)) return 'throttled';
  if (status === 403) return 'forbidden';
  if (status === 401) return 'unauthorized';
  if (status === 404 || status === 410 || code === NO_SHIFT_FOUND) return 'not_found';

  // After a gateway error, the server behind it may still have carried out the request.
  if (status === 502 || status === 504) return 'no_answer';

  return status >= 500 ? 'server_error' : 'rejected';
}

function parseObject(text: string): Body | undefined {
  try {
    return jsonObject.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
