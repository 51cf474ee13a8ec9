import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import type { CredentialKind } from '@/db/types';
import { isBookedAfter } from '@/lib/people/booked-shifts';
import { applyRules, firstBar } from '@/lib/shifts/booking/check';
import { CREDENTIAL_RULES } from '@/lib/shifts/booking/credential-rules';
import { loadLicensing } from '@/lib/shifts/booking/licensing';
import type { Finding } from '@/lib/shifts/booking/rule';
import { BOOKING_RULES } from '@/lib/shifts/booking/rules';
import { type DeskShift, listDeskShifts } from '@/lib/shifts/desk/list';
import { addDays, type Day } from '@/lib/time/days';
import { before, DAY } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';

const MOST_CHECKED = 2000;
const USUALLY_BOOKED_DAYS = 120;

const RULES = BOOKING_RULES.filter(
  (rule) => CREDENTIAL_RULES.includes(rule) || ['active doctor', 'not kept away'].includes(rule.name),
);

export interface UncoveredShift extends Pick<Finding, 'code' | 'sentence'> {
  shift: DeskShift;
}

/** The booked shifts, soonest first, whose doctor has no credential for them, is kept away or has left. */
export function listUncoveredShifts(db: Db, now: Date, doctorId?: number): Promise<UncoveredShift[]> {
  return listUncovered(db, now, doctorId ? sql`shifts.doctor_id = ${doctorId}` : undefined);
}

/** The same, at one hospital. */
export function listUncoveredAt(db: Db, now: Date, hospitalId: number): Promise<UncoveredShift[]> {
  return listUncovered(db, now, sql`shifts.hospital_id = ${hospitalId}`);
}

async function listUncovered(db: Db, now: Date, only?: RawBuilder<unknown>): Promise<UncoveredShift[]> {
  const since = dayAt(before(now, 8 * DAY), 'UTC');

  const inDoubt = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select('shifts.id')
    .where('shifts.starts_on', '>=', since)
    .where(allOfThese([isBookedAfter(now), only, isInDoubt(since)]));

  // As an array they are found first, and only they are joined to their details.
  const shifts = await listDeskShifts(db, sql`shifts.id = any(array(${inDoubt}))`, MOST_CHECKED);
  if (shifts.length === 0) return [];

  const ids = [...new Set(shifts.flatMap(({ doctor_id }) => doctor_id ?? []))];
  const doctors = await db.selectFrom('people').selectAll().where('id', '=', anyOf(ids)).execute();
  const byId = new Map(doctors.map((doctor) => [doctor.id, doctor]));
  const licensingFor = await loadLicensing(db, ids, shifts);

  return shifts.flatMap((shift) => {
    const doctor = byId.get(shift.doctor_id ?? 0);
    if (!doctor) return [];

    const licensing = licensingFor(doctor.id, shift);
    const bar = firstBar(
      applyRules({ doctor, shift, by: 'office', otherShifts: [], timeOff: [], licensing }, RULES),
    );

    return bar ? { shift, code: bar.code, sentence: bar.sentence } : [];
  });
}

/** One credential covers it with a day to spare, so that no zone could matter. */
function isPlainlyCovered(kind: CredentialKind, since: Day): RawBuilder<boolean> {
  const until = addDays(since, USUALLY_BOOKED_DAYS);

  // The first half is one lookup in a set, and settles most shifts without the search of the second.
  return sql`((
    shifts.ends_at < ${new Date(until)} and (shifts.doctor_id, coalesce(hospitals.state, '')) in (
      select doctor_id, unnest(array[state, '']) from credentials
      where kind = ${kind} and valid_from <= ${since} and valid_through >= ${until}
    )
  ) or exists (
    select from credentials
    where credentials.doctor_id = shifts.doctor_id and kind = ${kind}
      and coalesce(hospitals.state, '') in ('', credentials.state)
      and valid_from <= shifts.starts_on and valid_through > (shifts.ends_at at time zone 'UTC')::date
  ))`;
}

/** It only spares the rules the shifts that could not break them, which are nearly all. */
function isInDoubt(since: Day): RawBuilder<boolean> {
  return sql`(
    (
      ((select requires_license from company)
        or shifts.doctor_id in (select doctor_id from credentials where kind = 'license'))
      and not ${isPlainlyCovered('license', since)}
    )
    or ((shifts.needs_dea or hospitals.needs_dea) and not ${isPlainlyCovered('dea', since)})
    or (shifts.doctor_id, shifts.hospital_id) in (select id, unnest(excluded_hospital_ids) from people)
    or shifts.doctor_id in (select id from people where not (is_active and is_doctor))
  )`;
}
