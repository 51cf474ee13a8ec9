import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import type { Company } from '@/lib/company/company';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { accessOf } from '@/lib/rollout/access';
import { placeWords, type ShiftDetails, selectDetails, whenWords } from '@/lib/shifts/details';
import type { Shift } from '@/lib/shifts/shift';
import { isHeld } from '@/lib/shifts/shift';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { momentWords } from '@/lib/time/words';
import { localTextOf } from '@/lib/time/zones';
import type { Entry } from './entry';
import { lapseOf, listOpenEntries, type OpenEntry } from './entry';

/** As far ahead as the clock works without a signal. */
const AHEAD = 14 * DAY;

/** All that the clock's screen needs, now and for the days to come. Instants are milliseconds, and the rest is words. */
export interface ClockState {
  personId: number;
  readAt: number;
  /** Those that can be clocked in for, soonest first. */
  shifts: ClockShift[];
  /** Newest first. */
  open: OpenClock[];
}

export interface ClockShift {
  id: number;
  place: string;
  when: string;
  opensAt: number;
  opens: string;
  endsAt: number;
  isWorked: boolean;
}

export interface OpenClock {
  entryId: number;
  shiftId: number | null;
  place: string;
  when: string;
  startedAt: number;
  started: string;
  /** From then on it is a forgotten clock-out. */
  lapsesAt: number;
  shiftEndsAt: number | null;
  /** A first guess at when they left, for a form's field. */
  likelyEnd: string;
}

export async function clockStateOf(db: Db, { mode, now }: Acting, doctor: Person): Promise<ClockState> {
  const doctorId = doctor.id;

  const [access, company, open, coming] = await Promise.all([
    accessOf(db, doctor),
    getCompany(db),
    listOpenEntries(db, doctorId),
    selectDetails(db)
      .where('doctor_id', '=', doctorId)
      .where('ends_at', '>', now)
      .where('starts_at', '<', after(now, AHEAD))
      .orderBy('starts_at')
      .execute(),
  ]);

  const canClockIn = access.has('time-clock') && canWriteShifts(mode);
  const shiftIds = open.flatMap((entry) => entry.shift_id ?? []);
  const worked =
    shiftIds.length > 0 ? await selectDetails(db).where('shifts.id', '=', anyOf(shiftIds)).execute() : [];

  return {
    personId: doctorId,
    readAt: now.getTime(),
    shifts: (canClockIn ? coming.filter(isHeld) : []).map((shift) =>
      clockShiftOf(shift, company.clock_in_early_minutes),
    ),
    open: open.map((entry) =>
      openClockOf(
        entry,
        worked.find(({ id }) => id === entry.shift_id),
        company.time_zone,
      ),
    ),
  };
}

/** Which way the clock would go now for one of the doctor's own shifts, if at all. */
export function punchFor(
  shift: Shift,
  open: Entry[],
  company: Company,
  { mode, now }: Acting,
): 'in' | 'out' | undefined {
  if (open.some((entry) => entry.shift_id === shift.id)) return 'out';

  const isOpen =
    before(shift.starts_at, company.clock_in_early_minutes * MINUTE) <= now && now < shift.ends_at;

  return isOpen && canWriteShifts(mode) && !shift.clocked_out_at ? 'in' : undefined;
}

function clockShiftOf(shift: ShiftDetails, earlyMinutes: number): ClockShift {
  const opensAt = before(shift.starts_at, earlyMinutes * MINUTE);

  return {
    id: shift.id,
    place: placeWords(shift),
    when: whenOf(shift),
    opensAt: opensAt.getTime(),
    opens: momentWords(opensAt, shift.zone),
    endsAt: shift.ends_at.getTime(),
    isWorked: shift.clocked_out_at !== null,
  };
}

function openClockOf(entry: OpenEntry, shift: ShiftDetails | undefined, companyZone: string): OpenClock {
  const zone = shift?.zone ?? companyZone;

  return {
    entryId: entry.id,
    shiftId: entry.shift_id,
    place: shift ? placeWords(shift) : 'Time with no shift',
    when: shift ? whenOf(shift) : '',
    startedAt: entry.starts_at.getTime(),
    started: momentWords(entry.starts_at, zone),
    lapsesAt: entry.missed_at ? 0 : lapseOf(entry).getTime(),
    shiftEndsAt: shift?.ends_at.getTime() ?? null,
    likelyEnd: localTextOf(shift?.ends_at ?? entry.starts_at, zone),
  };
}

function whenOf(shift: ShiftDetails): string {
  const { day, hours, zone } = whenWords(shift);

  return `${day}, ${hours} ${zone}`;
}
