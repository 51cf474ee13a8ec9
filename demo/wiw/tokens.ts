import { randomBytes, randomUUID } from 'node:crypto';
import { DAY } from './durations';

const LIFETIME = 7 * DAY;

export class Tokens {
  readonly #expiries = new Map<string, number>();

  constructor(private readonly ageAtIssue: () => number) {}

  issue(loginId: number): string {
    const iat = Math.floor((Date.now() - this.ageAtIssue()) / 1000);
    const token = [
      encode({ alg: 'HS256', typ: 'JWT' }),
      encode({ sub: String(loginId), iat, jti: randomUUID() }),
      randomBytes(32).toString('base64url'),
    ].join('.');

    this.#expiries.set(token, iat * 1000 + LIFETIME);

    return token;
  }

  isKnown(token: string): boolean {
    return this.#expiries.has(token);
  }

  isLive(token: string): boolean {
    return Date.now() < (this.#expiries.get(token) ?? 0);
  }

  revoke(token: string): void {
    this.#expiries.delete(token);
  }

  expireAll(): void {
    for (const token of this.#expiries.keys()) this.#expiries.set(token, 0);
  }
}

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString('base64url');
}
