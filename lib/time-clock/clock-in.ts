import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { accessOf } from '@/lib/rollout/access';
import { findShift, isHeldBy, type Shift } from '@/lib/shifts/shift';
import { before, MINUTE } from '@/lib/time/spans';
import { type Attempt, type Effect, listShiftEntries } from './attempt';
import { isForgotten, listOpenEntries } from './entry';
import type { ClockCode } from './refusals';
import { insertEntry, updateEntry } from './save';

const DONE = 'Clock-in';

export async function clockIn(tx: Tx, acting: Acting, attempt: Attempt): Promise<Effect> {
  const { doctor, shiftId, at, isOffline, note } = attempt;

  // A second tap, a second tab, or a clock-in that was also made elsewhere: there is one entry, from the first of them.
  const [known] = await listShiftEntries(tx, attempt);
  if (known && (known.ends_at === null || at < known.ends_at)) {
    if (!isOffline) return null;

    const isEarlier = at < known.starts_at && known.ends_at === null;
    return {
      done: DONE,
      before: known,
      after: isEarlier ? await updateEntry(tx, known.id, { starts_at: at }) : known,
    };
  }

  const shift = shiftId ? await findShift(tx, shiftId) : undefined;
  const running = (await listOpenEntries(tx, doctor.id)).filter((entry) => entry.missed_at === null);

  if (!isOffline) {
    const isStillAtWork = running.some(
      (entry) => !isForgotten(entry, at) && !(entry.shift_ends_at && entry.shift_ends_at < at),
    );
    const refusal =
      (await refusalOf(tx, acting, attempt, shift)) ?? (isStillAtWork ? 'already_in' : undefined);
    if (refusal) return refusal;
  }

  // Yesterday's forgotten clock-out must not keep anyone from today's work.
  const isLatest = running.every((entry) => entry.starts_at <= at);
  for (const entry of isLatest ? running : []) await updateEntry(tx, entry.id, { missed_at: acting.now });

  const wasTheirs = shift && (shift.doctor_id === doctor.id || shift.former_doctor_id === doctor.id);
  const after = await insertEntry(tx, {
    doctor_id: doctor.id,
    shift_id: wasTheirs ? shift.id : null,
    source: 'punch',
    starts_at: at,
    notes: note,
    missed_at: isLatest ? null : acting.now,
  });

  return { done: DONE, before: null, after };
}

async function refusalOf(
  tx: Tx,
  { mode }: Acting,
  { doctor, at }: Attempt,
  shift?: Shift,
): Promise<ClockCode | undefined> {
  if (!(await accessOf(tx, doctor)).has('time-clock')) return 'not_rolled_out';
  if (!canWriteShifts(mode)) return 'read_only';
  if (!shift || !isHeldBy(shift, doctor)) return 'not_yours';

  const { clock_in_early_minutes } = await getCompany(tx);
  if (at < before(shift.starts_at, clock_in_early_minutes * MINUTE)) return 'too_early';

  return at > shift.ends_at ? 'too_late' : undefined;
}
