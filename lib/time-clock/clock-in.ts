import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { loadAccess } from '@/lib/rollout/access';
import { findShift, isHeldBy } from '@/lib/shifts/shift';
import { before, MINUTE } from '@/lib/time/spans';
import { type Attempt, type Effect, listShiftEntries } from './attempt';
import { isForgotten, listOpenEntries } from './entry';
import { placePunch } from './punches/place-punch';
import type { ClockCode } from './refusals';

export async function clockIn(tx: Tx, acting: Acting, attempt: Attempt): Promise<Effect> {
  const refusal = attempt.isOffline ? undefined : await findRefusal(tx, acting, attempt);

  return refusal ?? placePunch(tx, acting.now, attempt, 'in');
}

async function findRefusal(tx: Tx, { mode }: Acting, attempt: Attempt): Promise<ClockCode | undefined> {
  const { doctor, shiftId, at } = attempt;

  // A second tap, a second tab, or a clock-in that was also made elsewhere: it joins the entry that is there.
  const [known] = await listShiftEntries(tx, attempt);
  if (known && (known.ends_at === null || at < known.ends_at)) return undefined;

  if (!(await loadAccess(tx, doctor)).has('time-clock')) return 'not_rolled_out';
  if (!canWriteShifts(mode)) return 'read_only';

  const shift = shiftId ? await findShift(tx, shiftId) : undefined;
  if (!shift || !isHeldBy(shift, doctor)) return 'not_yours';

  const { clock_in_early_minutes } = await getCompany(tx);
  if (at < before(shift.starts_at, clock_in_early_minutes * MINUTE)) return 'too_early';
  if (at > shift.ends_at) return 'too_late';

  const isStillAtWork = (await listOpenEntries(tx, doctor.id)).some(
    (entry) => !isForgotten(entry, at) && !(entry.shift_ends_at && entry.shift_ends_at < at),
  );

  return isStillAtWork ? 'already_in' : undefined;
}
