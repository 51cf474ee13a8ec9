import type { ServerResponse } from 'node:http';
import type { Refusal } from '../refusals';

export type Json = Record<string, unknown>;

export interface Answer {
  status: number;
  /** A string stands for a page from the proxy in front of WIW. */
  body: Json | string;
  headers?: Record<string, string>;
}

export type Delivery = 'whole' | 'half' | 'reset' | 'never';

export interface Outcome extends Answer {
  delivery?: Delivery;
}

const NO_CONTENT = 204;

export function refusalAnswer({ status, message, code }: Refusal): Answer {
  return { status, body: { error: message, code } };
}

export function proxyPage(status: number, title: string): Answer {
  return { status, body: `<html><body><h1>${status} ${title}</h1></body></html>` };
}

/** Serialises at once, so that an answer sent late still shows the records as they were. */
export function prepare({ status, body, headers, delivery }: Outcome): (response: ServerResponse) => void {
  const isPage = typeof body === 'string';
  const bytes = Buffer.from(isPage ? body : JSON.stringify(body));

  return (response) => {
    if (delivery === 'never') return;

    if (delivery === 'reset') {
      response.destroy();
      return;
    }

    if (status === NO_CONTENT) {
      if (delivery === 'half') response.destroy();
      else response.writeHead(status, headers).end();
      return;
    }

    response.setHeader('Content-Type', isPage ? 'text/html' : 'application/json');
    response.setHeader('Content-Length', bytes.length);
    response.writeHead(status, headers);

    if (delivery === 'half') response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
    else response.end(bytes);
  };
}
