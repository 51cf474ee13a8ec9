import { transact } from '@/db/transact';
import { log } from '@/lib/log';
import type { TakeRefusal } from '@/lib/shifts/takes/refusals';
import type { Claim, Roster, Verdict } from '@/lib/shifts/takes/roster';
import { WHEN_I_WORK } from '../actor';
import { type Failure, WiwError } from '../api/errors';
import { sendWrite } from '../api/writes';
import type { Connection } from '../connection';
import { countRowPlaces, shifts, type WiwShift } from '../mirror/entities/shifts';
import { ingest } from '../mirror/ingest';
import { type Reading, readAnswer } from '../mirror/reading';
import { askIfBarred } from './eligibility';
import { findLatePlace } from './late-place';
import { readBack } from './read-back';
import { type Assignment, recordAssignment } from './record';
import { readSlot } from './slot';

const UNREACHABLE: Verdict = { is: 'withheld', because: 'wiw_unreachable' };

/** The failures after which it is certain that nothing was assigned. */
const NOT_CARRIED_OUT: Failure[] = ['unreachable', 'barred', 'throttled'];

/** Locum's own login or permissions are at fault, which waiting does not mend. */
const NOT_PERMITTED: Failure[] = ['unauthorized', 'forbidden'];

/** When I Work as the system of record for takes. */
export function wiwRoster(wiw: Connection): Roster {
  return {
    refresh: (claim) => refresh(wiw, claim),

    async assign(claim) {
      const original = await findOriginal(wiw, claim);
      if (!original) return refusedForSure('gone');
      if (!claim.doctor.wiw_id) return refusedForSure('not_eligible');

      return assign(wiw, claim, original);
    },

    async readBack(claim, isLastLook = false) {
      const original = await findOriginal(wiw, claim);
      if (!original) return { is: 'not_yet' };

      const seen = await orFailure(readBack(wiw, claim, original, isLastLook ? 2 : 0));
      if (seen instanceof WiwError) return { is: 'unknown' };
      if (seen.place) return given({ claim, original, mine: seen.place, reading: seen.reading });

      // The mirror's row is left as it was for as long as the assignment could still land.
      if (isLastLook) await keepAsFound(wiw, claim, seen.reading);
      return { is: 'not_yet' };
    },

    findLatePlace: (claim) => findLatePlace(wiw, claim),
  };
}

async function refresh(wiw: Connection, claim: Claim): Promise<boolean | TakeRefusal> {
  const original = await findOriginal(wiw, claim);
  if (!original) return false;

  const isBarred = askIfBarred(wiw, original.id, claim.doctor.wiw_id ?? 0);

  const slot = await orFailure(readSlot(wiw, original));
  if (slot instanceof WiwError) return NOT_PERMITTED.includes(slot.failure) && 'wiw_refused';

  await keepAsFound(wiw, claim, slot);
  return (await isBarred()) ? 'not_eligible' : true;
}

async function assign(wiw: Connection, claim: Claim, original: WiwShift): Promise<Verdict> {
  const body = { user_ids: [String(claim.doctor.wiw_id)] };
  const answer = await orFailure(
    sendWrite(wiw.client('urgent'), 'assign', { id: original.id, body }).then((answer) =>
      readAnswer(shifts, answer),
    ),
  );

  if (!(answer instanceof WiwError)) return afterAnswer(wiw, claim, original, answer);
  if (NOT_PERMITTED.includes(answer.failure)) return refusedForSure('wiw_refused');
  if (NOT_CARRIED_OUT.includes(answer.failure)) return refusedForSure('wiw_unreachable');

  const isRefused = answer.failure === 'rejected' || answer.failure === 'not_found';
  const seen = await orFailure(readBack(wiw, claim, original, isRefused ? 0 : 1));
  if (seen instanceof WiwError) return isRefused ? refusedForSure('not_eligible') : { is: 'unknown' };
  if (seen.place) return given({ claim, original, mine: seen.place, reading: seen.reading });

  if (isRefused) {
    await keepAsFound(wiw, claim, seen.reading);
    return refusedForSure('not_eligible');
  }

  // With any answer at all, When I Work has finished with the request. Without one, it may still be on its way.
  return seen.isUntouched && answer.failure !== 'no_answer' ? UNREACHABLE : { is: 'not_yet' };
}

async function afterAnswer(
  wiw: Connection,
  claim: Claim,
  original: WiwShift,
  answer: Reading<'wiw_shifts'>,
): Promise<Verdict> {
  const mine = answer.rows.find((row) => row.user_id === claim.doctor.wiw_id);
  const offer = answer.rows.find((row) => row.id === original.id);
  if (mine && offer && countRowPlaces(original) === 1)
    return given({ claim, original, mine, reading: answer });

  if (!mine && offer && offer.user_id !== 0) {
    await keepAsFound(wiw, claim, answer);
    return { is: 'withheld', because: 'already_taken' };
  }

  // The answer need not show what became of the other places, or of the old id.
  const seen = await orFailure(readBack(wiw, claim, original, mine ? 0 : 1));
  if (seen instanceof WiwError)
    return mine ? given({ claim, original, mine, reading: answer }) : { is: 'unknown' };

  const { reading, isUntouched } = seen;
  const place = mine
    ? reading.rows.find((row) => row.id === mine.id && row.user_id === mine.user_id)
    : seen.place;

  if (place) return given({ claim, original, mine: place, reading });
  if (mine) return given({ claim, original, mine, reading: answer });

  return isUntouched ? { is: 'withheld', because: 'wiw_refused' } : { is: 'not_yet' };
}

function given(assignment: Assignment): Verdict {
  return { is: 'given', record: (tx) => recordAssignment(tx, assignment) };
}

function refusedForSure(because: TakeRefusal): Verdict {
  return { is: 'withheld', because, isCertain: true };
}

/** What others did in When I Work is not the doctor's doing, although their take found it. */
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
