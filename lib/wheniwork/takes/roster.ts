import { transact } from '@/db/transact';
import { log } from '@/lib/log';
import type { Claim, Roster, Verdict } from '@/lib/shifts/takes/roster';
import { WHEN_I_WORK } from '../actor';
import { type Failure, WiwError } from '../api/errors';
import type { Connection } from '../connection';
import { isSameWork, placesOf, shifts, type WiwShift } from '../mirror/entities/shifts';
import { ingest } from '../mirror/ingest';
import { type Reading, readAnswer } from '../mirror/reading';
import { recordAssignment } from './record';
import { readSlot } from './slot';

const UNREACHABLE: Verdict = { is: 'withheld', because: 'wiw_unreachable' };

/** The failures after which it is certain that nothing was assigned. */
const TURNED_AWAY: Failure[] = ['unreachable', 'barred', 'throttled', 'unauthorized', 'forbidden'];

/** When I Work as the system of record for takes. */
export function wiwRoster(wiw: Connection): Roster {
  return {
    refresh: (claim) => refresh(wiw, claim),

    async assign(claim) {
      const original = await findOriginal(wiw, claim);
      if (!original) return { is: 'withheld', because: 'gone' };
      if (!claim.doctor.wiw_id) return { is: 'withheld', because: 'not_eligible' };

      return assign(wiw, claim, original);
    },

    async readBack(claim) {
      const original = await findOriginal(wiw, claim);

      return original ? readBack(wiw, claim, original) : { is: 'withheld', because: 'gone' };
    },
  };
}

async function refresh(wiw: Connection, claim: Claim): Promise<boolean> {
  const original = await findOriginal(wiw, claim);
  const slot = original && (await orFailure(readSlot(wiw, original)));
  if (!slot || slot instanceof WiwError) return false;

  await keepAsFound(wiw, claim, slot);
  return true;
}

async function assign(wiw: Connection, claim: Claim, original: WiwShift): Promise<Verdict> {
  const answer = await orFailure(
    wiw
      .client('urgent')
      .write('POST', `/2/shifts/${original.id}/assign`, { user_ids: [String(claim.doctor.wiw_id)] })
      .then((answer) => readAnswer(shifts, answer)),
  );

  if (answer instanceof WiwError) {
    if (TURNED_AWAY.includes(answer.failure)) return UNREACHABLE;

    const seen = await readBack(wiw, claim, original);
    if (seen.is === 'given' || answer.failure === 'no_answer') return seen;

    // When I Work has finished with the request, so what it shows now is final.
    if (answer.failure === 'rejected' || answer.failure === 'not_found') {
      await refresh(wiw, claim);
      return { is: 'withheld', because: 'not_eligible' };
    }
    return seen.is === 'not_yet' ? UNREACHABLE : seen;
  }

  const inAnswer = verdictOn(answer, claim, original, () => true);
  const isWholeStory = placesOf(original) === 1 && answer.rows.some((row) => row.id === original.id);
  if (inAnswer && isWholeStory) return inAnswer;

  // The answer need not show what became of the other places, or of the old id.
  const seen = await readBack(wiw, claim, original);
  if (seen.is === 'given') return seen;

  return inAnswer ?? (seen.is === 'not_yet' ? { is: 'withheld', because: 'not_eligible' } : seen);
}

async function readBack(wiw: Connection, claim: Claim, original: WiwShift): Promise<Verdict> {
  const slot = await orFailure(readSlot(wiw, original));
  if (slot instanceof WiwError) return { is: 'unknown' };

  const present = slot.rows.find((row) => row.id === original.id) ?? original;
  const verdict = verdictOn(
    slot,
    claim,
    original,
    (row) => isPlaceOf(original, row) || isPlaceOf(present, row),
  );
  if (verdict) return verdict;

  // The mirror's row is left as it was for as long as the assignment could still land.
  if (slot.rows.some((row) => row.id === original.id && row.user_id === 0)) return { is: 'not_yet' };

  // Its id has gone, and nobody is seen to have it under a new one. The list may be at fault.
  if (!slot.rows.some((row) => row.id === original.id || isSameWork(row, original))) return { is: 'not_yet' };

  await keepAsFound(wiw, claim, slot);
  return { is: 'withheld', because: 'already_taken' };
}

/** Undefined unless the reading shows the doctor on the shift. */
function verdictOn(
  reading: Reading<'wiw_shifts'>,
  claim: Claim,
  original: WiwShift,
  isThePlace: (row: WiwShift) => boolean,
): Verdict | undefined {
  const theirs = reading.rows.filter((row) => row.user_id === claim.doctor.wiw_id);
  const mine = theirs.find((row) => row.id === original.id) ?? theirs.find(isThePlace);

  return mine && { is: 'given', record: (tx) => recordAssignment(tx, { claim, original, mine, reading }) };
}

/** The policies made sure that the doctor had nothing in these hours, so this is the place even if it was edited since. */
function isPlaceOf(offer: WiwShift, row: WiwShift): boolean {
  return (
    (row.published || !offer.published) &&
    row.site_id === offer.site_id &&
    row.start_time < offer.end_time &&
    offer.start_time < row.end_time
  );
}

/** What others did in When I Work is not the doctor's doing, although their take brought it to light. */
async function keepAsFound({ db }: Connection, claim: Claim, reading: Reading): Promise<void> {
  const origin = { actor: WHEN_I_WORK, source: 'scan', request: { id: `take-${claim.takeId}` } } as const;

  await transact(db, origin, (tx) => ingest(tx, [reading], { takeId: claim.takeId }));
}

function findOriginal({ db }: Connection, claim: Claim): Promise<WiwShift | undefined> {
  return db
    .selectFrom('shifts')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('wiw_shifts')
    .where('shifts.id', '=', claim.shift.id)
    .executeTakeFirst();
}

function orFailure<T>(request: Promise<T>): Promise<T | WiwError> {
  return request.catch((error) => {
    if (!(error instanceof WiwError)) throw error;

    log.warn({ error }, 'A request for a take failed');
    return error;
  });
}
