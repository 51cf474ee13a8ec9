import type { Db } from '@/db/client';
import type { Origin, RequestDetails, Tx } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import type { Shift } from '../shift';
import type { TakeRefusal } from './refusals';

/** A doctor's claim on one place of a shift. */
export interface Claim {
  takeId: number;
  shift: Shift;
  doctor: Person;
  source: Origin['source'];
  request?: RequestDetails;
}

export type Verdict =
  /** `record` brings Locum's records into line, and returns the id of the shift that the doctor now has. */
  | { is: 'given'; record(tx: Tx): Promise<number>; isRepeat?: boolean }
  /** Unless the roster itself said no, the take is only given up, and is still watched for. */
  | { is: 'withheld'; because: TakeRefusal; isCertain?: boolean }
  /** The doctor does not have it now, but a request that is still on its way could yet give it to them. */
  | { is: 'not_yet' }
  | { is: 'unknown' };

/** From `record`: something newer is known than what the verdict rests on, so the take must be looked at again. */
export class StaleVerdict extends Error {}

/** Whoever has the last word on who works a shift: When I Work until the cutover, and Locum itself after it. */
export interface Roster {
  /**
   * Brings the shift, and the doctor's others around it, up to date. False when that could not be done, and a refusal
   * when the roster has said already that it will not give this doctor the shift.
   */
  refresh(claim: Claim): Promise<boolean | TakeRefusal>;
  assign(claim: Claim): Promise<Verdict>;
  /** Finds out what became of an assignment, without making one. After the last look, "not yet" is taken for no. */
  readBack(claim: Claim, isLastLook?: boolean): Promise<Verdict>;
  /** The id of the shift that a take which was given up turns out to have got. */
  findLatePlace?(claim: Claim): Promise<number | undefined>;
}

/** What taking a shift needs from the rest of the app. */
export interface TakeContext {
  db: Db;
  mode: Mode;
  roster: Roster;
}

/** For a process that has not been told how to reach the system of record. It decides nothing. */
export const absentRoster: Roster = {
  refresh: async () => false,
  assign: async () => ({ is: 'withheld', because: 'wiw_unreachable', isCertain: true }),
  readBack: async () => ({ is: 'unknown' }),
};

/** @deprecated Use `TakeContext`. */
export type TakeDesk = TakeContext;
