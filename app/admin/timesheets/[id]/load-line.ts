import type { EntryLine } from '@/components/timesheet/office/entry-facts';
import type { Db } from '@/db/client';
import { findDetails } from '@/lib/shifts/details';
import { addDays } from '@/lib/time/days';
import { after } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import { type Entry, findPlace } from '@/lib/time-clock/entry';
import { listFlags } from '@/lib/time-clock/flags';
import { totalMinutes } from '@/lib/time-clock/hours/hours';
import { listPunches } from '@/lib/time-clock/office/sheet';
import { type Line, listLines } from '@/lib/time-clock/timesheet';

/** As far back as the overlap flag looks. */
const OVERLAP_DAYS = 32;

/** The entry's line on the timesheet. One whose deletion is settled has none, and gets one with no hours. */
export async function loadLine(db: Db, entry: Entry, now: Date): Promise<EntryLine> {
  const place = await findPlace(db, entry);
  const day = dayAt(entry.starts_at, place.zone);

  const [lines, punches] = await Promise.all([
    listLines(db, { first: day, last: day, doctorId: entry.doctor_id }, now),
    listPunches(db, entry.id),
  ]);

  const line = lines.find((candidate) => candidate.entry?.id === entry.id);
  if (line?.entry) return { ...line, entry: line.entry, punches };

  const shift = await findDetails(db, entry.shift_id ?? 0);

  return {
    ...totalMinutes([]),
    ...place,
    key: `entry-${entry.id}`,
    doctorId: entry.doctor_id,
    day,
    shift,
    entry,
    punches,
    flags: listFlags(entry, punches),
    isBreakDeducted: false,
  };
}

export async function listOverlapped(db: Db, line: EntryLine, now: Date): Promise<Line[]> {
  const { entry, day, zone, doctorId } = line;
  if (!line.flags.includes('overlap')) return [];

  const days = { first: addDays(day, -OVERLAP_DAYS), last: addDays(dayAt(findEnd(entry), zone), 1) };

  return (await listLines(db, { ...days, doctorId }, now)).filter(
    ({ entry: other }) =>
      other &&
      other.id !== entry.id &&
      !other.deleted_at &&
      other.starts_at < findEnd(entry) &&
      entry.starts_at < findEnd(other),
  );
}

/** The doctor's other entries on the same shift. */
export async function listOtherStints(db: Db, line: EntryLine, now: Date): Promise<Line[]> {
  const { entry, shift, day, zone, doctorId } = line;
  if (!shift) return [];

  const [first = day, , last = day] = [day, dayAt(shift.starts_at, zone), dayAt(shift.ends_at, zone)].sort();
  const lines = await listLines(db, { first: addDays(first, -1), last: addDays(last, 1), doctorId }, now);

  return lines.filter(
    ({ entry: other }) => other?.shift_id === shift.id && other.id !== entry.id && !other.deleted_at,
  );
}

/** One that is still open counts for its first second. */
function findEnd({ starts_at, ends_at }: Entry): Date {
  return ends_at ?? after(starts_at, 1000);
}
