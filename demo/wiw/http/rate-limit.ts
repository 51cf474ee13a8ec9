import { MINUTE } from '../durations';

export class RateLimit {
  #admittedAt: number[] = [];

  admits(perMinute: number | null): boolean {
    if (perMinute === null) return true;

    const now = Date.now();
    this.#admittedAt = this.#admittedAt.filter((at) => at > now - MINUTE);
    if (this.#admittedAt.length >= perMinute) return false;

    this.#admittedAt.push(now);

    return true;
  }
}
