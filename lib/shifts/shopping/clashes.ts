import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { getPerson } from '@/lib/people/person';
import type { Span } from '@/lib/time/spans';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { applyRules } from '../booking/check';
import type { Finding } from '../booking/rule';
import { BOOKING_RULES } from '../booking/rules';
import { listCommitments } from '../commitments';
import type { Shift } from '../shift';

export type ClashFinder = (shift: Span & { id: number; hospital: string | null }) => string | undefined;

/** @deprecated Use `checkShiftsForDoctor` from ../booking/check, which asks every rule. */
export async function clashFinderFor(db: Db, doctorId: number, from: Date): Promise<ClashFinder> {
  const find = await loadClashFinder(db, doctorId, from);

  return (shift) => find(shift)?.sentence;
}

/** @deprecated It serves only the deprecated functions, whose callers know no more of a shift than its hours. */
export async function loadClashFinder(
  db: Db,
  doctorId: number,
  from: Date,
): Promise<(shift: Span & { id: number }) => Finding | undefined> {
  const doctor = await getPerson(db, doctorId);
  const zone = (await getCompany(db)).time_zone;
  const commitments = await listCommitments(db, doctorId, from);
  const timeOff = (await listTimeOff(db, doctorId, from)).map((period) => ({ ...period, zone }));
  const rules = BOOKING_RULES.filter(({ code }) => code === 'overlap' || code === 'time_off');

  return (shift) => {
    const otherShifts = commitments.filter(({ id }) => id !== shift.id);

    return applyRules({ doctor, shift: shift as Shift, by: 'doctor', otherShifts, timeOff }, rules)[0];
  };
}
