import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Settings } from '@/lib/settings/settings';

/** Each route has its own, smaller limit. This one spares the app the trouble of finding out. */
const LARGEST_BODY = 10_000_000;

/** As in next.config.mjs. Next would answer a larger one with 500. */
const LARGEST_FORM = 200 * 1024;

/** Sets the security headers. Returns false if it has turned the request away. */
export function guard(
  request: IncomingMessage,
  response: ServerResponse,
  { appUrl }: Settings,
  isDev = false,
): boolean {
  const policy = [
    "default-src 'self'",
    // Hot reload and React's stack traces evaluate code.
    `script-src 'self' 'nonce-${randomUUID()}'${isDev ? " 'unsafe-eval'" : ''}`,
    // Charts size their bars with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

  // Next reads the nonce for its own scripts from the request.
  request.headers['content-security-policy'] = policy;

  response.setHeader('Content-Security-Policy', policy);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('X-Frame-Options', 'DENY');
  response.setHeader('Referrer-Policy', 'strict-origin');
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  response.setHeader('Permissions-Policy', 'geolocation=(self), camera=(), microphone=()');
  if (appUrl.startsWith('https:')) response.setHeader('Strict-Transport-Security', 'max-age=31536000');

  // Node reads a body that nobody wants to its end, so that the sender gets to see the answer. This one is too much.
  if (Number(request.headers['content-length']) > LARGEST_BODY) response.setHeader('Connection', 'close');

  closeIfHalfRead(request, response);

  const [status, reason] = faultIn(request) ?? [];
  if (status) response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${reason}\n`);

  return !status;
}

/** A body that was given up half way is never read on, and the next request on its connection would hang behind it. */
export function closeIfHalfRead(request: IncomingMessage, response: ServerResponse): void {
  const { socket } = request;

  response.once('finish', () => request.readableDidRead && !request.complete && socket.destroySoon());
}

function faultIn({ headers, url = '' }: IncomingMessage): [status: number, reason: string] | undefined {
  const limit = url.startsWith('/api/') ? LARGEST_BODY : LARGEST_FORM;
  if (Number(headers['content-length']) > limit) return [413, `This request can be at most ${limit} bytes.`];

  try {
    // Next would answer 500.
    decodeURIComponent(url.split('?')[0] ?? '');
  } catch {
    return [400, 'The address is not properly encoded.'];
  }

  return undefined;
}
