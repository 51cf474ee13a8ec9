import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Validity } from '@/lib/credentials/credential';
import { paced } from '@/lib/pace';
import { isBookedAfter } from '@/lib/people/booked-shifts';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { applyRules, firstBar } from '@/lib/shifts/booking/check';
import { CREDENTIAL_RULES } from '@/lib/shifts/booking/credential-rules';
import { type Licensing, loadLicensing } from '@/lib/shifts/booking/licensing';
import type { Shift } from '@/lib/shifts/shift';
import { fullDateWords } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import type { DoctorHoldings, Holding } from './match';

/** Warns, on the row that causes it, of booked shifts that the rules allow now and will not afterward. */
export async function warnOfUncovered(db: Db, all: DoctorHoldings[], now: Date): Promise<void> {
  const atRisk = all.filter(({ holdings }) => findFirstLicense(holdings) ?? holdings.find(isShortened));
  const ids = atRisk.map(({ doctor }) => doctor.id);

  const shifts = await db
    .selectFrom('shifts')
    .selectAll()
    .where('doctor_id', '=', anyOf(ids))
    .where(isBookedAfter(now))
    .orderBy('starts_at')
    .execute();
  const licensingFor = await loadLicensing(db, ids, shifts);
  const byDoctor = groupBy(shifts, ({ doctor_id }) => doctor_id);

  for await (const { doctor, holdings } of paced(atRisk)) {
    const after: Validity[] = holdings.map(({ form }) => form);

    const uncovered = (byDoctor.get(doctor.id) ?? []).filter((shift) => {
      const licensing = licensingFor(doctor.id, shift);

      return (
        !isBarred(doctor, shift, licensing) && isBarred(doctor, shift, { ...licensing, credentials: after })
      );
    });

    warn(doctor, holdings, uncovered);
  }
}

/** It turns the license rule on for the doctor, unless the company already requires a license of everybody. */
export function findFirstLicense(holdings: Holding[]): Holding | undefined {
  const licenses = holdings.filter(({ form }) => form.kind === 'license');

  return licenses.some(({ stored }) => stored) ? undefined : licenses[0];
}

function isShortened({ form, stored }: Holding): boolean {
  return (
    stored !== undefined && (form.valid_from > stored.valid_from || form.valid_through < stored.valid_through)
  );
}

function isBarred(doctor: Person, shift: Shift, licensing: Licensing): boolean {
  const booking = { doctor, shift, by: 'office' as const, otherShifts: [], timeOff: [], licensing };

  return firstBar(applyRules(booking, CREDENTIAL_RULES)) !== undefined;
}

function warn(doctor: Person, holdings: Holding[], uncovered: Shift[]): void {
  const [soonest] = uncovered;
  if (!soonest) return;

  const first = findFirstLicense(holdings);
  const cause = first
    ? `This is the first license on file for ${doctor.name}, so their shifts are checked from now on. That leaves`
    : 'The new dates leave';
  const when = `${uncovered.length > 1 ? 'the first ' : ''}on ${fullDateWords(soonest.starts_on)}`;

  (first ?? holdings.find(isShortened))?.row?.warn(
    `${cause} ${countOf(uncovered.length, 'booked shift')} uncovered, ${when}. Nothing is unbooked.`,
  );
}
