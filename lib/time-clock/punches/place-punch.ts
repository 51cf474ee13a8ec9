import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { PunchDirection } from '@/db/types';
import { isSameValue } from '@/lib/records';
import { findShift } from '@/lib/shifts/shift';
import type { Attempt, Placement } from '../attempt';
import { type Entry, getLapseTime, listOpenEntries, type OpenEntry } from '../entry';
import { type EntryChange, insertEntry, saveEntry, updateEntry } from '../save';
import { listEntriesFor } from './find-entries';
import { type EntryPlan, planEntries } from './plan-entries';
import type { PunchedEntry } from './read-marks';

const DONE: Record<PunchDirection, string> = {
  in: 'Clock-in',
  out: 'Clock-out',
  break_start: 'Start of a break',
  break_end: 'End of a break',
};

/**
 * Works out the doctor's entries afresh with one more punch, and saves them. The caller holds the doctor's clock, and
 * stores the punch itself. Null if the very same punch is already there.
 */
export async function placePunch(
  tx: Tx,
  now: Date,
  attempt: Attempt,
  direction: PunchDirection,
): Promise<Placement | null> {
  const { at, note } = attempt;
  const entries = await withPunches(tx, await listEntriesFor(tx, attempt, direction));

  const isKnown = entries
    .flatMap(({ punches }) => punches)
    .some(
      (punch) =>
        punch.direction === direction && isSameValue(punch.punched_at, at) && punch.note.includes(note),
    );
  if (isKnown) return null;

  const plans = planEntries(entries, { direction, punched_at: at, note });
  const work = entries[0]?.entry ?? (await findWork(tx, attempt));

  // In order of time, so that an entry has ended before the next one opens.
  const saved: (EntryChange & { plan: EntryPlan })[] = [];
  for (const plan of plans) {
    const entry = await savePlan(tx, now, { ...work, doctor_id: attempt.doctor.id }, plan);
    saved.push({ done: DONE[direction], before: plan.before ?? null, after: entry, plan });
  }

  const [own, ...alongside] = saved.sort((a, b) => Number(b.plan.hasNewPunch) - Number(a.plan.hasNewPunch));

  return own ? { ...own, alongside } : null;
}

async function withPunches(db: Db, entries: OpenEntry[]): Promise<PunchedEntry[]> {
  if (entries.length === 0) return [];

  const punches = await db
    .selectFrom('punches')
    .selectAll()
    .where('entry_id', '=', anyOf(entries.map(({ id }) => id)))
    .execute();

  return entries.map((entry) => ({ entry, punches: punches.filter((punch) => punch.entry_id === entry.id) }));
}

type Work = Pick<OpenEntry, 'shift_id' | 'hospital_id' | 'shift_ends_at'>;

async function findWork(db: Db, { doctor, shiftId }: Attempt): Promise<Work> {
  const shift = shiftId ? await findShift(db, shiftId) : undefined;
  const wasTheirs = shift && (shift.doctor_id === doctor.id || shift.former_doctor_id === doctor.id);

  return {
    shift_id: wasTheirs ? shift.id : null,
    shift_ends_at: wasTheirs ? shift.ends_at : null,
    hospital_id: null,
  };
}

async function savePlan(
  tx: Tx,
  now: Date,
  work: Work & Pick<Entry, 'doctor_id'>,
  plan: EntryPlan,
): Promise<Entry> {
  const { before: stored, facts, punchIds, isDisputed } = plan;
  const { doctor_id, shift_id, hospital_id } = work;

  const change = {
    ...facts,
    missed_at: await settleMissed(tx, now, { id: 0, missed_at: null, ...work, ...stored, ...facts }, stored),
    disputed_at: isDisputed ? now : (stored?.disputed_at ?? null),
  };

  const entry = stored
    ? await saveEntry(tx, stored, change)
    : await insertEntry(tx, { ...change, doctor_id, shift_id, hospital_id, source: 'punch' });

  if (punchIds.length > 0) {
    await tx
      .updateTable('punches')
      .set({ entry_id: entry.id })
      .where('id', '=', anyOf(punchIds))
      .where('entry_id', '<>', entry.id)
      .execute();
  }

  return entry;
}

type Planned = Pick<OpenEntry, 'doctor_id' | 'starts_at' | 'ends_at' | 'shift_ends_at' | 'missed_at'>;

/** Returns the entry's `missed_at`. An entry that is still open when later work begins is a forgotten clock-out. */
async function settleMissed(tx: Tx, now: Date, planned: Planned, stored?: Entry): Promise<Date | null> {
  const { doctor_id, starts_at, ends_at, missed_at } = planned;
  if (stored && isSameValue([stored.starts_at, stored.ends_at], [starts_at, ends_at])) return missed_at;

  const open = (await listOpenEntries(tx, doctor_id)).filter(({ id }) => id !== stored?.id);

  // Yesterday's forgotten clock-out must not keep anyone from today's work.
  for (const other of open.filter((entry) => !entry.missed_at && entry.starts_at <= starts_at))
    await updateEntry(tx, other.id, { missed_at: now });

  // A clock-out that was made in time and only arrived late was not forgotten after all.
  if (ends_at && isSameValue(stored?.ends_at, ends_at)) return missed_at;
  if (ends_at) return ends_at <= getLapseTime(planned) ? null : (missed_at ?? now);

  const later = await tx
    .selectFrom('time_entries')
    .select('id')
    .where('doctor_id', '=', doctor_id)
    .where('id', '<>', stored?.id ?? 0)
    .where('starts_at', '>', starts_at)
    .where('deleted_at', 'is', null)
    .limit(1)
    .executeTakeFirst();

  return missed_at ?? (later ? now : null);
}
