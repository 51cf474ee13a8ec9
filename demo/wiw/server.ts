import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerRequest } from './api';
import { CREDENTIALS } from './credentials';
import { Faults } from './http/faults';
import { createListener } from './http/listener';
import type { ApiRequest } from './http/request';
import { createOffice, type Office } from './office';
import type { Quirks } from './quirk-switches';
import { DEFAULT_QUIRKS } from './quirks';
import type { Account } from './records';
import { Tokens } from './tokens';
import { upgradeAccount } from './upgrade-account';
import { Webhooks, type WebhookTarget } from './webhooks';
import { runOnCopy, type World } from './world';

export interface SimulatorOptions {
  port?: number;
  quirks?: Partial<Quirks>;
  /** Called after each change made through the API or the office. */
  onChange?: () => void;
}

export interface Simulator {
  /** The origin of both the login service and the API. */
  readonly url: string;
  readonly credentials: { key: string; email: string; password: string };
  readonly account: Account;
  /** The latest requests, oldest first. */
  readonly requests: ApiRequest[];
  readonly office: Office;
  readonly faults: Pick<Faults, 'inject' | 'hold' | 'garble' | 'clear'>;
  quirks: Quirks;
  /** Answers 503 to everything. */
  isDown: boolean;
  /** How old a token already is when it is issued. */
  tokenAgeMs: number;
  expireTokens(): void;
  sendWebhooksTo(target: WebhookTarget | null): void;
  close(): Promise<void>;
}

export async function startSimulator(account: Account, options: SimulatorOptions = {}): Promise<Simulator> {
  const switches = { quirks: { ...DEFAULT_QUIRKS, ...options.quirks }, isDown: false, tokenAgeMs: 0 };
  const tokens = new Tokens(() => switches.tokenAgeMs);
  const webhooks = new Webhooks(account.account.id);
  const faults = new Faults();
  const requests: ApiRequest[] = [];

  const world: World = {
    account: upgradeAccount(account),
    get quirks() {
      return switches.quirks;
    },
    announce(change) {
      webhooks.queue(change);
      options.onChange?.();
    },
    noteChange: () => options.onChange?.(),
  };

  const answer = (request: ApiRequest) => answerRequest(world, tokens, request);
  const rehearse = (request: ApiRequest) => runOnCopy(world, (copy) => answerRequest(copy, tokens, request));
  const server = createServer(createListener({ switches, faults, requests, answer, rehearse }));

  // Closing idle connections would race a client's reuse of them: a fault that nobody injected.
  server.keepAliveTimeout = 0;
  server.listen(options.port ?? 0, '127.0.0.1');
  await once(server, 'listening');

  return Object.assign(switches, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    credentials: { ...CREDENTIALS },
    account,
    requests,
    faults,
    office: createOffice(world),
    expireTokens: () => tokens.expireAll(),
    sendWebhooksTo: (target: WebhookTarget | null) => webhooks.sendTo(target),
    close: () =>
      new Promise<void>((resolve) => {
        webhooks.sendTo(null);
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  });
}
