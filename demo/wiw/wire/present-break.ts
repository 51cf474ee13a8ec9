import type { Json } from '../http/answer';
import { findById } from '../lookup';
import type { ShiftBreak } from '../records';
import type { World } from '../world';

/** Unlike `/2/`, this is in camel case and UTC, and leaves out an instant that it does not have. */
export function presentBreak(taken: ShiftBreak, { account, quirks }: World): Json {
  const offset = quirks.breakOffsetHasSeconds ? '+00:00:00' : '+00:00';
  const date = (instant: number) => new Date(instant).toISOString().replace(/\.\d+Z$/, offset);

  return {
    id: taken.id,
    timeId: taken.time_id,
    creatorId: taken.creator_id ?? findById(account.times, taken.time_id)?.user_id ?? 0,
    type: taken.type,
    length: taken.length,
    isPunched: taken.start !== null,
    ...(taken.start !== null && { start: date(taken.start) }),
    ...(taken.end !== null && { end: date(taken.end) }),
  };
}
