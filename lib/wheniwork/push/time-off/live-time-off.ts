import { databaseTime } from '@/db/clock';
import { MINUTE, type Span } from '@/lib/time/spans';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { timeOffRequests } from '@/lib/wheniwork/mirror/entities/requests';
import type { Mirrored } from '@/lib/wheniwork/mirror/entity';
import { fetchOne, type Reading } from '@/lib/wheniwork/mirror/reading';
import type { Delivery } from '../delivery';

export async function readTimeOff({ api, db }: Delivery, wiwId: number): Promise<Reading<'wiw_requests'>> {
  const reading = await fetchOne(api, timeOffRequests, wiwId, await databaseTime(db));

  // An answer can be wrongly empty, which is no sign that the time off has gone.
  if (reading.rows.length + reading.gone.length === 0)
    throw new WiwError('unreadable', `When I Work's answer did not show time off ${wiwId}.`);

  return reading;
}

export function isAt(
  { start_time, end_time }: Mirrored<'wiw_requests'>,
  { starts_at, ends_at }: Span,
): boolean {
  return Math.abs(+start_time - +starts_at) < MINUTE && Math.abs(+end_time - +ends_at) < MINUTE;
}
