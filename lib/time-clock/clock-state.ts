import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { Acting } from '@/lib/acting';
import type { Company } from '@/lib/company/company';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { type Access, loadAccess } from '@/lib/rollout/access';
import { findDetails, placeWords, type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import type { Shift } from '@/lib/shifts/shift';
import { isHeldBy } from '@/lib/shifts/shift';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { momentWords } from '@/lib/time/words';
import { localTextOf } from '@/lib/time/zones';
import { type Break, sortBreaks } from './entries/breaks';
import type { Entry } from './entry';
import { findPlace, getLapseTime, listOpenEntries, type OpenEntry } from './entry';
import { listReceipts, type Receipt } from './punches/receipt';
import { describeShiftTimes, describeWorkplace, type Workplace } from './punches/workplace';

/** As far ahead as the clock works without a signal. */
const AHEAD = 14 * DAY;

/**
 * All that the clock's screen needs, now and for the days to come. Instants are milliseconds, and the rest is words.
 * The phone keeps it, maybe across a new release, so what has been added since the first is optional.
 */
export interface ClockState {
  personId: number;
  readAt: number;
  /** Those that can be clocked in for, soonest first. */
  shifts: ClockShift[];
  /** Newest first. */
  open: OpenClock[];
  /** Of the entries that ended lately, oldest first. */
  receipts?: Receipt[];
  /** Locum takes no punches in the company's present mode. */
  isReadOnly?: true;
}

export interface ClockShift {
  id: number;
  place: string;
  when: string;
  zone?: string;
  opensAt: number;
  opens: string;
  endsAt: number;
  isWorked: boolean;
}

export interface OpenClock extends Workplace {
  entryId: number;
  startedAt: number;
  started: string;
  breaks?: Break[];
  /** From then on it is a forgotten clock-out. */
  lapsesAt: number;
  shiftEndsAt: number | null;
  /** A first guess at when they left, for a form's field. */
  likelyEnd: string;
}

/** What a caller has read already, each of which spares a query. */
interface Known {
  access: Access;
  company: Company;
  /** At least the doctor's own that have not ended, soonest first. */
  shifts?: ShiftDetails[];
}

export async function loadClockState(
  db: Db,
  { mode, now }: Acting,
  doctor: Person,
  known?: Known,
): Promise<ClockState> {
  const doctorId = doctor.id;
  const until = after(now, AHEAD);

  const [access, company, open, receipts, shifts] = await Promise.all([
    known?.access ?? loadAccess(db, doctor),
    known?.company ?? getCompany(db),
    listOpenEntries(db, doctorId),
    listReceipts(db, doctorId, now),
    known?.shifts ?? readShifts(db, { doctorId, now, until }),
  ]);

  const coming = shifts.filter(
    (shift) => isHeldBy(shift, doctor) && shift.ends_at > now && shift.starts_at < until,
  );
  const canClockIn = access.has('time-clock') && canWriteShifts(mode);

  return {
    personId: doctorId,
    readAt: now.getTime(),
    shifts: (canClockIn ? coming : []).map((shift) =>
      describeClockShift(shift, company.clock_in_early_minutes),
    ),
    open: await Promise.all(open.map((entry) => describeOpenEntry(db, entry))),
    receipts,
    isReadOnly: !canWriteShifts(mode) || undefined,
  };
}

const readShifts = prepareRead(
  (db, { doctorId, now, until }: Placeholders<{ doctorId: number; now: Date; until: Date }>) =>
    selectDetails(db)
      .where('doctor_id', '=', doctorId)
      .where('ends_at', '>', now)
      .where('starts_at', '<', until)
      .orderBy('starts_at'),
);

/** A forgotten clock-out does not count. */
export async function isOnTheClock(db: Db, doctorId: number, now: Date): Promise<boolean> {
  return (await listOpenEntries(db, doctorId)).some((entry) => !entry.missed_at && getLapseTime(entry) > now);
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

function describeClockShift(shift: ShiftDetails, earlyMinutes: number): ClockShift {
  const opensAt = before(shift.starts_at, earlyMinutes * MINUTE);

  return {
    id: shift.id,
    place: placeWords(shift),
    when: describeShiftTimes(shift),
    zone: shift.zone,
    opensAt: opensAt.getTime(),
    opens: momentWords(opensAt, shift.zone),
    endsAt: shift.ends_at.getTime(),
    isWorked: shift.clocked_out_at !== null,
  };
}

async function describeOpenEntry(db: Db, entry: OpenEntry): Promise<OpenClock> {
  const shift = entry.shift_id ? await findDetails(db, entry.shift_id) : undefined;
  const { hospital, zone } = shift ?? (await findPlace(db, entry));

  return {
    ...describeWorkplace({ shift, hospital, zone }, entry.starts_at),
    entryId: entry.id,
    startedAt: entry.starts_at.getTime(),
    started: momentWords(entry.starts_at, zone),
    breaks: sortBreaks(entry.breaks_taken),
    lapsesAt: entry.missed_at ? 0 : getLapseTime(entry).getTime(),
    shiftEndsAt: shift?.ends_at.getTime() ?? null,
    likelyEnd: localTextOf(shift?.ends_at ?? entry.starts_at, zone),
  };
}

/** @deprecated Use `loadClockState`. */
export const clockStateOf = loadClockState;
