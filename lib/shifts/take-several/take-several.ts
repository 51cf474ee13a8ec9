import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { isSystemOfRecord } from '@/lib/company/mode';
import { log } from '@/lib/log';
import { keepGathering } from '@/lib/notices/keep-gathering';
import { SECOND } from '@/lib/time/spans';
import { takeShift } from '../take';
import type { TakeRequest } from '../takes/claim';
import { findEarlierResult, refused, type TakeResult } from '../takes/result';
import type { TakeContext } from '../takes/roster';
import type { Wanted } from './tick';

export interface SeveralRequest extends Omit<TakeRequest, 'shiftId' | 'terms'> {
  wanted: Wanted[];
}

/** The roster counts as down once takes have gone unanswered this often in a row, or for this long. */
const DOWN_AFTER = { takes: 2, milliseconds: 12 * SECOND };

/**
 * A doctor takes several shifts, soonest first, each by an ordinary take. Returns a result for each, by its id, and
 * the doctor hears of them in one notice. Safe to repeat.
 */
export function takeSeveral(context: TakeContext, input: SeveralRequest): Promise<Map<number, TakeResult>> {
  return keepGathering(context.db, { personId: input.doctor.id, kinds: ['taken', 'approved'] }, () =>
    takeInTurn(context, input),
  );
}

async function takeInTurn(
  context: TakeContext,
  { wanted, ...asker }: SeveralRequest,
): Promise<Map<number, TakeResult>> {
  const { db, mode } = context;
  const results = new Map<number, TakeResult>();

  let answered = { at: Date.now(), missedSince: 0 };
  let isDown = false;

  for (const { id, terms } of await sortSoonestFirst(db, wanted)) {
    const earlier = await findEarlierResult(db, asker.doctor.id, id);
    if (earlier || isDown) {
      results.set(id, earlier ?? refused('wiw_unreachable'));
      continue;
    }

    const result = await takeOrRecover(context, { ...asker, shiftId: id, terms });
    results.set(id, result);

    if (isSystemOfRecord(mode) || !isUnanswered(result)) {
      answered = { at: Date.now(), missedSince: 0 };
    } else {
      answered.missedSince += 1;
      isDown =
        answered.missedSince >= DOWN_AFTER.takes || Date.now() - answered.at >= DOWN_AFTER.milliseconds;
    }
  }

  return results;
}

/** A fault in one take must not hide the others. It may have come after the assignment, so the record is asked. */
async function takeOrRecover(context: TakeContext, input: TakeRequest): Promise<TakeResult> {
  try {
    return await takeShift(context, input);
  } catch (error) {
    log.error({ error, shiftId: input.shiftId, requestId: input.request?.id }, 'One of several takes failed');

    return (await findEarlierResult(context.db, input.doctor.id, input.shiftId)) ?? refused('interrupted');
  }
}

/** "Busy" is a long wait too, for a change that the roster has not yet accepted. */
function isUnanswered(result: TakeResult): boolean {
  if (result.outcome !== 'refused') return result.outcome === 'confirming';

  return result.code === 'wiw_unreachable' || result.code === 'busy';
}

async function sortSoonestFirst(db: Db, wanted: Wanted[]): Promise<Wanted[]> {
  const shifts = await db
    .selectFrom('shifts')
    .select('id')
    .where('id', '=', anyOf(wanted.map(({ id }) => id)))
    .orderBy('starts_at')
    .orderBy('id')
    .execute();

  const order = shifts.map(({ id }) => id);

  return wanted.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
}
