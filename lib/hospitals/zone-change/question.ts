import type { Db } from '@/db/client';
import { canWriteShifts, type Mode } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Refusal } from '@/lib/refusal';
import { loadRequestWarnings } from '@/lib/shifts/desk/request-warnings';
import type { ShiftDetails } from '@/lib/shifts/details';
import { timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import { countByDoctor, type DoctorCount } from '../edit/coming-shifts';
import { zoneWords } from './words';
import type { ZoneChange } from './zone-change';

export interface ZoneQuestion extends Refusal<'zone_changes'> {
  /** Of what the admin is shown. An answer holds only while that is still so. */
  stamp: string;
  doctors: DoctorCount[];
  /** The first shift's start, as each zone's clocks read it. */
  example: { from: string; to: string };
  /** How many of the shifts have requests that moving them would end. */
  withRequests: number;
  /** False while shifts are read-only here. */
  canMove: boolean;
}

export async function askAboutShifts(
  db: Db,
  change: ZoneChange,
  shifts: ShiftDetails[],
  mode: Mode,
): Promise<ZoneQuestion> {
  const { from, to } = change;

  const ids = shifts.map(({ id }) => id);
  const warnOfRequests = await loadRequestWarnings(db, mode, ids);
  const withRequests = ids.filter((id) => warnOfRequests(id, 'edit')).length;

  const start = shifts[0]?.starts_at ?? new Date();

  return {
    refused: 'zone_changes',
    message: `This changes the hospital from ${zoneWords(from)} to ${zoneWords(to)}, and it has ${countOf(shifts.length, 'coming shift')}.`,
    stamp: fingerprintOf([
      change,
      withRequests,
      shifts.map((shift) => [shift.id, shift.doctor_id, shift.starts_at]),
    ]),
    doctors: await countByDoctor(db, shifts),
    example: { from: timeWords(wallClock(start, from)), to: timeWords(wallClock(start, to)) },
    withRequests,
    canMove: canWriteShifts(mode),
  };
}
