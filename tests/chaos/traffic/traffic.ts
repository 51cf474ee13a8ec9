import { isDeepStrictEqual } from 'node:util';
import type { Random } from '@/demo/company/random';
import type { Client } from '../client';
import type { ChaosCompany } from '../company';

export interface Scene {
  company: ChaosCompany;
  client: Client;
  /** Each user gets dice of their own, so that what they do does not depend on who goes first. */
  newDice(): Random;
  /** Waits for a time in this range of seconds. False once the run is over. */
  pause(random: Random, least: number, most: number): Promise<boolean>;
}

export interface Findings {
  /** How many went through. With none, the run has proved nothing. */
  happened: number;
  /** In sentences. */
  faults: string[];
}

/** Acts until the run is over. Returns the check of what it was told, for when the app has settled. */
export type Traffic = (scene: Scene) => Promise<() => Promise<Findings>>;

/** A fault for each of the places that holds something else than is expected. */
export function compare(subject: string, expected: unknown, places: Record<string, unknown>) {
  return Object.entries(places)
    .filter(([, found]) => !isDeepStrictEqual(found, expected))
    .map(
      ([place, found]) =>
        `${subject} should be ${JSON.stringify(expected)}, and ${place} has ${JSON.stringify(found)}`,
    );
}
