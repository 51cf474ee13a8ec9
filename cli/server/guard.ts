import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Settings } from '@/lib/settings/settings';

/** Each route has its own, smaller limit. This one spares the app the trouble of finding out. */
const LARGEST_BODY = 10_000_000;

/** Sets the security headers. Returns false if it has turned the request away. */
export function guard(request: IncomingMessage, response: ServerResponse, { appUrl }: Settings): boolean {
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomUUID()}'`,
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

  const [status, reason] = faultIn(request) ?? [];
  if (status)
    response.writeHead(status, { 'Content-Type': 'text/plain', Connection: 'close' }).end(`${reason}\n`);

  return !status;
}

function faultIn({ headers, url = '' }: IncomingMessage): [status: number, reason: string] | undefined {
  if (Number(headers['content-length']) > LARGEST_BODY)
    return [413, `A request can be at most ${LARGEST_BODY} bytes.`];

  try {
    // Next would answer 500.
    decodeURIComponent(url.split('?')[0] ?? '');
  } catch {
    return [400, 'The address is not properly encoded.'];
  }

  return undefined;
}
