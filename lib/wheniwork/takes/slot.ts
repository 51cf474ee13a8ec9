import { databaseTime } from '@/db/clock';
import { after, before, MINUTE } from '@/lib/time/spans';
import { WiwError } from '../api/errors';
import type { Connection } from '../connection';
import { shifts, type WiwShift } from '../mirror/entities/shifts';
import { fetchList, fetchOne, type Reading } from '../mirror/reading';

/**
 * Reads every shift in the hours of this one. A single request thus shows whether it is still open, what else the
 * doctor has at that time, and any row that has been split off it.
 */
export async function readSlot({ db, client }: Connection, shift: WiwShift): Promise<Reading<'wiw_shifts'>> {
  const api = client('urgent');
  const end = shift.end_time > shift.start_time ? shift.end_time : shift.start_time;

  const listed = await fetchList(api, shifts, {
    start: before(shift.start_time, MINUTE),
    end: after(end, MINUTE),
  });
  if (listed.rows.some((row) => row.id === shift.id)) return listed;

  // It has moved, gone, or become unreadable.
  const single = await fetchOne(api, shifts, shift.id, await databaseTime(db));
  if (single.unreadable.length > 0) {
    throw new WiwError('unreadable', `When I Work's shift ${shift.id} cannot be read.`);
  }

  return { ...listed, rows: [...listed.rows, ...single.rows], gone: single.gone };
}
