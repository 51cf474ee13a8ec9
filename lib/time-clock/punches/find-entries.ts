import type { Expression, SqlBool } from 'kysely';
import { expressionBuilder } from 'kysely';
import type { Db } from '@/db/client';
import type { DB, PunchDirection } from '@/db/types';
import { after, before } from '@/lib/time/spans';
import type { Attempt } from '../attempt';
import {
  getLapseTime,
  LONGEST_UNSCHEDULED,
  listOpenEntries,
  type OpenEntry,
  selectWithShiftEnd,
} from '../entry';

/** The entries that a punch may belong to, in order of time. */
export async function listEntriesFor(
  db: Db,
  attempt: Attempt,
  direction: PunchDirection,
): Promise<OpenEntry[]> {
  const { doctor, shiftId, at, isOffline } = attempt;

  const entries = await selectWithShiftEnd(db)
    .where('time_entries.doctor_id', '=', doctor.id)
    .where(shiftId ? isOfShift(shiftId) : isUnscheduledNear(at))
    .where((eb) => eb('ends_at', 'is', null).or('ends_at', '>=', eb.ref('starts_at')))
    .orderBy('time_entries.starts_at')
    .orderBy('time_entries.ends_at')
    .limit(100)
    .execute();
  if (entries.length > 0 || direction === 'in') return entries;

  // Its clock-in may have been kept as time with no shift, or been given a shift since the phone last heard.
  const running = (await listOpenEntries(db, doctor.id)).filter(
    (entry) =>
      entry.starts_at <= at && (!shiftId || !entry.shift_id) && (at <= getLapseTime(entry) || !isOffline),
  );

  return running.slice(0, 1);
}

function isOfShift(shiftId: number): Expression<SqlBool> {
  const eb = expressionBuilder<DB, 'time_entries'>();
  const punchedForIt = eb.selectFrom('punches').select('entry_id').where('named_shift_id', '=', shiftId);

  return eb('shift_id', '=', shiftId).or('id', 'in', punchedForIt);
}

function isUnscheduledNear(at: Date): Expression<SqlBool> {
  const eb = expressionBuilder<DB, 'time_entries'>();

  return eb.and([
    eb('shift_id', 'is', null),
    eb('starts_at', '<', after(at, LONGEST_UNSCHEDULED)),
    eb(eb.fn.coalesce('ends_at', 'starts_at'), '>', before(at, LONGEST_UNSCHEDULED)),
  ]);
}
