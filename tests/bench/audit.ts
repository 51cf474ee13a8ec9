import { sql } from 'kysely';
import type { AuditFilters } from '@/lib/audit/filters';
import { tellStory } from '@/lib/audit/story';
import { type BenchCompany, FULL_SIZE } from './company';
import { duration, ensure, median, repeat, report, timed } from './measure';
import { count } from './scans';

const FULL_TRAIL = 2_000_000;

/** By filter, from the smaller company. */
const earlier = new Map<string, number>();

/** Each time is of all the queries and wording behind one page. */
export async function benchAudit(company: BenchCompany) {
  const { db, locum, size } = company;
  await padTrail(company, Math.round((FULL_TRAIL * size) / FULL_SIZE));

  const doctor = (await company.doctors())[7]!;
  const shift = await db
    .selectFrom('shifts')
    .selectAll()
    .where('id', '=', size / 2)
    .executeTakeFirstOrThrow();
  const hospital = await db
    .selectFrom('hospitals')
    .selectAll()
    .orderBy('id', 'desc')
    .executeTakeFirstOrThrow();
  const lastYear = new Date(Date.now() - 365 * 86_400_000).toISOString().slice(0, 10);

  const cases: Record<string, AuditFilters> = {
    'no filter': {},
    'record type': { type: 'hospitals' },
    actor: { actor: doctor.id },
    origin: { origin: 'system' },
    event: { event: 'created' },
    'a common field': { field: 'approved_at' },
    'a rare field': { field: 'break_minutes' },
    dates: { from: lastYear, to: lastYear },
    'search for a doctor': { q: doctor.name },
    'search for a hospital': { q: hospital.name },
    'search for a WIW id': { q: String(shift.wiw_id) },
    timeline: { of: `shifts-${shift.id}` },
  };

  for (const [name, filters] of Object.entries(cases)) {
    const page = async () =>
      ensure((await tellStory(db, locum.history, filters)).rows.length > 0, `nothing matches ${name}`);

    await repeat(20, page);
    const time = median(await repeat(41, () => timed(page)));

    const before = earlier.get(name);
    earlier.set(name, time);
    report(
      company,
      `Audit page, ${name}`,
      `${duration(time)}${before ? `: ${(time / before).toFixed(2)}×` : ''}`,
    );
  }
}

/** Writes three years of updates straight into the trail, since making them for real would take many minutes. */
async function padTrail({ db, size }: BenchCompany, rows: number) {
  const lacking = rows - (await count(db, 'audits'));

  await sql`
    insert into audits (
      table_name, record_id, event, old_values, new_values, person_id, hospital_id,
      actor_id, actor_name, source, request_id, transaction_id, created_at
    )
    select
      'shifts', shifts.id, 'updated', jsonb_build_object(field, null), jsonb_build_object(field, to_jsonb(shifts) -> field),
      doctor_id, hospital_id,
      case when n % 4 < 2 then doctor_id end,
      case n % 4 when 2 then 'when-i-work' when 3 then 'system' else 'A doctor' end,
      case n % 4 when 2 then 'scan' when 3 then 'job' else 'app' end,
      md5(n::text), -n, now() - interval '1000 days' * (1 - n::float8 / (${lacking}::int + 1)) - interval '1 hour'
    from generate_series(1, ${lacking}::int) n
    join shifts on shifts.id = 1 + (n::bigint - 1) * ${size}::int / ${lacking}::int,
    lateral (
      select case when n % 2000 = 0 then 'break_minutes' else (array['doctor_id', 'approved_at', 'status', 'clocked_in_at', 'notes'])[1 + n % 5] end
    ) chosen (field)
    order by n
  `.execute(db);

  await sql`
    insert into audit_fields select jsonb_object_keys(new_values), created_at, id from audits where transaction_id < 0
  `.execute(db);
  await sql`vacuum analyze`.execute(db);
}
