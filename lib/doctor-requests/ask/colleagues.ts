// Whom a doctor can ask. Only a colleague who has the feature could answer.
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { withFeature } from '@/lib/rollout/access';
import { checkDoctorsForShift, firstBar, loadChecker } from '@/lib/shifts/booking/check';
import { isHeld, type Shift, termsOf } from '@/lib/shifts/shift';

const MOST_DOCTORS = 5000;

/** The other doctors who could work this shift, by name. */
export async function listColleaguesFor(db: Db, shift: Shift): Promise<Person[]> {
  const colleagues = await listOtherDoctors(db, shift.doctor_id);
  const findings = await checkDoctorsForShift(db, colleagues, shift, { by: 'doctor' });

  return colleagues.filter(({ id }) => !firstBar(findings.get(id) ?? []));
}

/** Those of `candidates` that the doctor could trade `own` for: each of the two could work the other's. */
export async function listSwappable<T extends Shift>(
  db: Db,
  doctor: Person,
  own: Shift,
  candidates: T[],
  now: Date,
): Promise<{ shift: T; colleague: Person }[]> {
  const others = new Map<number | null, Person>(
    (await listOtherDoctors(db, doctor.id)).map((one) => [one.id, one]),
  );

  const pairs = candidates.flatMap((shift) => {
    const colleague = others.get(shift.doctor_id);
    const isComing = isHeld(shift) && shift.starts_at > now && !shift.clocked_in_at;

    // Trading one place of a shift for another would change nothing.
    return colleague && isComing && termsOf(shift) !== termsOf(own) ? { shift, colleague } : [];
  });

  const shifts = pairs.map(({ shift }) => shift);
  const checkDoctor = await loadChecker(db, [doctor], shifts, { by: 'doctor' });
  const checkColleague = await loadChecker(
    db,
    pairs.map(({ colleague }) => colleague),
    [own],
    { by: 'doctor' },
  );

  return pairs.filter(
    ({ shift, colleague }) =>
      !firstBar(checkDoctor(doctor, shift, own.id)) && !firstBar(checkColleague(colleague, own, shift.id)),
  );
}

async function listOtherDoctors(db: Db, doctorId: number | null): Promise<Person[]> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('is_active', '=', true)
    .where('is_doctor', '=', true)
    .where('id', '<>', doctorId ?? 0)
    .orderBy('name')
    .limit(MOST_DOCTORS)
    .execute();

  return withFeature(db, 'requests', doctors);
}
