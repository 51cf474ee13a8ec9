import { randomUUID } from 'node:crypto';
import type { RequestDetails } from '@/db/transact';
import { REQUEST_HEADERS } from './headers';

/** A request as the audit trail records it. */
export function readRequestDetails(headers: Pick<Headers, 'get'>): RequestDetails {
  const path = headers.get(REQUEST_HEADERS.path) ?? headers.get('referer');

  return {
    id: headers.get(REQUEST_HEADERS.id)?.slice(0, 100) ?? randomUUID(),
    url: path ? redactPath(path) : undefined,
    address: headers.get(REQUEST_HEADERS.address)?.slice(0, 100),
    userAgent: headers.get('user-agent')?.slice(0, 300),
  };
}

/** A query may hold a sign-in token or a position, and a feed's path is its password. */
export function redactPath(url: string): string {
  // Two slashes at the start would be read as the name of a host.
  const path = URL.parse(url.replace(/^\/+/, '/'), 'http://locum.invalid')?.pathname ?? '/';

  return path.replace(/^\/+calendar\/.*/i, '/calendar/[token]').slice(0, 300);
}

/** @deprecated Use `readRequestDetails`. */
export const detailsOf = readRequestDetails;

/** @deprecated Use `redactPath`. */
export const harmlessPathOf = redactPath;
