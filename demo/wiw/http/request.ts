import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

export interface ApiRequest {
  method: string;
  /** Without the query or a trailing slash. */
  path: string;
  query: Record<string, string>;
  /** Names are in lower case. */
  headers: IncomingHttpHeaders;
  /** Parsed when it is JSON, the text when it is not, and undefined when there is none. */
  body: unknown;
  at: number;
}

export async function readRequest(incoming: IncomingMessage): Promise<ApiRequest> {
  const url = new URL(incoming.url ?? '/', 'http://127.0.0.1');

  return {
    method: incoming.method ?? 'GET',
    path: url.pathname.replace(/(?<=.)\/$/, ''),
    query: Object.fromEntries(url.searchParams),
    headers: incoming.headers,
    body: parseBody(await text(incoming)),
    at: Date.now(),
  };
}

function parseBody(raw: string): unknown {
  if (raw === '') return undefined;

  try {
    return JSON.parse(raw);
  } catch {
    return raw;
  }
}
