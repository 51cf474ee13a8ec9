import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { findShift } from '@/lib/shifts/shift';
import { type Attempt, type Effect, listShiftEntries } from './attempt';
import { lapseOf, listOpenEntries } from './entry';
import { insertEntry, updateEntry } from './save';

const DONE = 'Clock-out';

/** Allowed in every mode and at every stage of the rollout, so that nobody is ever left on the clock. */
export async function clockOut(tx: Tx, { now }: Acting, attempt: Attempt): Promise<Effect> {
  const { doctor, shiftId, at, isOffline, note } = attempt;

  // A punch that arrives late belongs to the stint in which it was made, not to one that has begun since.
  const stints = await listShiftEntries(tx, attempt);
  const begun = stints.filter((entry) => !isOffline || entry.starts_at <= at);
  const stint = begun.find((entry) => entry.ends_at === null) ?? begun[0] ?? stints.at(-1);

  // With no entry for the shift, its clock-in may have been kept as time with no shift.
  const open = await listOpenEntries(tx, doctor.id);
  const before = open.find((entry) => (stint ? entry.id === stint.id : entry.shift_id === null));

  if (before) {
    const after = await updateEntry(tx, before.id, {
      ends_at: at < before.starts_at ? before.starts_at : at,
      notes: [before.notes, note].filter(Boolean).join('\n'),
      // One that was made in time and only arrived late was not forgotten after all.
      missed_at: at <= lapseOf(before) ? null : (before.missed_at ?? now),
    });

    return { done: DONE, before, after };
  }

  if (!isOffline) return stint ? null : 'not_in';
  if (stint) return { done: DONE, before: stint, after: stint };

  // Its clock-in is nowhere to be found. An entry of no length keeps the punch for the office to make sense of.
  const shift = shiftId ? await findShift(tx, shiftId) : undefined;
  const after = await insertEntry(tx, {
    doctor_id: doctor.id,
    shift_id: shift?.doctor_id === doctor.id ? shift.id : null,
    source: 'punch',
    starts_at: at,
    ends_at: at,
    notes: note,
  });

  return { done: DONE, before: null, after };
}
