import { databaseTime } from '@/db/clock';
import { after, before, MINUTE } from '@/lib/time/spans';
import type { WiwApi } from '../api/client';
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

  const listed = await listDuring(api, shift);
  if (listed.rows.some((row) => row.id === shift.id)) return listed;

  // It has moved, gone, or become unreadable.
  const single = await fetchOne(api, shifts, shift.id, await databaseTime(db));
  if (single.unreadable.length > 0) {
    throw new WiwError('unreadable', `When I Work's shift ${shift.id} cannot be read.`);
  }

  const [moved] = single.rows;
  if (!moved) return { ...listed, gone: single.gone };

  const relisted = await listDuring(api, moved);
  if (!relisted.rows.some((row) => row.id === shift.id)) {
    throw new WiwError(
      'unreadable',
      `When I Work's list leaves out shift ${shift.id}, so it cannot be trusted.`,
    );
  }

  const leftBehind = listed.rows.filter((row) => !relisted.rows.some(({ id }) => id === row.id));

  return { ...relisted, asOf: listed.asOf, rows: [...leftBehind, ...relisted.rows] };
}

function listDuring(api: WiwApi, { start_time, end_time }: WiwShift): Promise<Reading<'wiw_shifts'>> {
  const end = end_time > start_time ? end_time : start_time;

  return fetchList(api, shifts, { start: before(start_time, MINUTE), end: after(end, MINUTE) });
}
