// What is allowed in a shift, but is more often a slip.
import { anyOf } from '@/db/bulk';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { isSameValue, pick } from '@/lib/records';
import { lengthOf } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { LONGEST_USUAL } from '../desk/hours';
import { loadDetailer } from '../details';
import type { Shift } from '../shift';

export interface Revision {
  /** Missing for a new shift. An edit is doubted only for what it changes. */
  before?: Shift;
  after: Shift;
}

export interface Doubts {
  sentences: string[];
  duplicateIds: number[];
}

export const ALREADY_THERE = 'There is already a shift with this hospital, position and hours.';

const SLOT = ['hospital_id', 'position_id', 'starts_at', 'ends_at'] as const;

/**
 * Call it after the writes, in their transaction, as the last step that locks. Of two transactions that make the same
 * shift at once, the second then waits here, and sees the first one's.
 */
export async function loadDoubts(
  tx: Tx,
  revisions: Revision[],
  now: Date,
  /** Further shifts of the same change, which are no duplicates. */
  ownIds: number[] = [],
): Promise<(revision: Revision) => Doubts> {
  await lock(tx, 'duplicate shifts');

  const shifts = revisions.map(({ after }) => after);
  const detail = await loadDetailer(tx, shifts);

  const others = await tx
    .selectFrom('shifts')
    .select(['id', ...SLOT])
    .where('starts_on', 'in', [...new Set(shifts.map(({ starts_on }) => starts_on))])
    .where('status', '<>', 'cancelled')
    .where((eb) => eb.not(eb('id', '=', anyOf([...shifts.map(({ id }) => id), ...ownIds]))))
    .where((eb) =>
      eb.or([
        eb('hospital_id', 'is', null),
        eb('hospital_id', '=', anyOf(shifts.flatMap(({ hospital_id }) => hospital_id ?? []))),
      ]),
    )
    .orderBy('id')
    .execute();

  return (revision) => {
    const { before, after } = revision;

    const duplicates =
      before && isSameSlot(before, after) ? [] : others.filter((other) => isSameSlot(other, after));
    const slips = listSlips(revision, dayAt(now, detail(after).zone), now);

    return {
      sentences: duplicates.length > 0 ? [ALREADY_THERE, ...slips] : slips,
      duplicateIds: duplicates.map(({ id }) => id),
    };
  };
}

/** The doubts that a shift raises by itself. `today` is the day at its hospital. */
export function listSlips(revision: Revision, today: string, now: Date): string[] {
  return [
    isNewlyPast(revision, today, now) && 'It is in the past.',
    isNewlyLong(revision) && `At ${lengthWords(lengthOf(revision.after))}, it is unusually long.`,
  ].filter((sentence) => sentence !== false);
}

function isSameSlot(a: Pick<Shift, (typeof SLOT)[number]>, b: Shift): boolean {
  return isSameValue(pick(a, SLOT), pick(b, SLOT));
}

/** A shift that began earlier today and is still running is an ordinary late booking. */
function isNewlyPast({ before, after }: Revision, today: string, now: Date): boolean {
  const isPast = (shift: Shift): boolean => shift.starts_on < today || shift.ends_at <= now;

  return isPast(after) && !(before && isPast(before) && before.starts_on === after.starts_on);
}

function isNewlyLong({ before, after }: Revision): boolean {
  return lengthOf(after) > LONGEST_USUAL && !(before && lengthOf(before) === lengthOf(after));
}
