import type { Db } from '@/db/client';
import { paced } from '@/lib/pace';
import { applyRules, firstBar } from '@/lib/shifts/booking/check';
import { CREDENTIAL_RULES } from '@/lib/shifts/booking/credential-rules';
import { loadLicensing } from '@/lib/shifts/booking/licensing';
import { BOOKING_RULES } from '@/lib/shifts/booking/rules';
import type { Addition } from '../planned-shift';
import type { Lookups } from '../read/lookups';

/** Each is checked against every doctor. */
const MOST_KINDS = 300;

/** Those that do not depend on what else a doctor is doing. */
const RULES = BOOKING_RULES.filter((rule) => rule.visibleWhere || CREDENTIAL_RULES.includes(rule));

const NOBODY =
  'No doctor could take this, or perhaps others like it: none has its position, its region and the credentials that its hospital needs.';

/** Warns of the first open shift of each hospital, region and position, if no doctor could take it. */
export async function warnOfUntakeable(
  db: Db,
  additions: Addition[],
  { manager, now }: Lookups,
): Promise<void> {
  const firsts = new Map<string, Addition>();

  for await (const addition of paced(manager ? [] : additions)) {
    const { hospital_id, region_id, position_id, needs_dea, starts_at } = addition.shift;
    const kind = [hospital_id, region_id, position_id, needs_dea].join();

    const isOffered = starts_at > now && addition.drafts.some(({ doctor_id }) => doctor_id === null);
    if (isOffered && !firsts.has(kind) && firsts.size < MOST_KINDS) firsts.set(kind, addition);
  }

  if (firsts.size === 0) return;

  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('is_doctor', '=', true)
    .where('is_active', '=', true)
    .execute();
  const licensingFor = await loadLicensing(
    db,
    doctors.map(({ id }) => id),
    [...firsts.values()].map(({ shift }) => shift),
  );

  for await (const { row, shift } of paced(firsts.values())) {
    const isTakeable = doctors.some((doctor) => {
      const licensing = licensingFor(doctor.id, shift);

      return !firstBar(
        applyRules({ doctor, shift, by: 'doctor', otherShifts: [], timeOff: [], licensing }, RULES),
      );
    });

    if (!isTakeable) row.warn(NOBODY);
  }
}
