import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { createLineReader } from '@/lib/payroll/line-reader';
import { listRulesInForce } from '@/lib/payroll/rules';
import { addDays } from '@/lib/time/days';
import { hasOtherDoctor, LEEWAY } from '../entries/doubts';
import { type Line, listLinesBy, type Period } from '../timesheet';
import { VIEWS } from './views';
import { listWork } from './work';

type Days = Pick<Period, 'first' | 'last'>;

/** How many lines the view "Flagged" has. It works out only those of the doctors who could have one. */
export async function countFlagged(db: Db, days: Days, now: Date): Promise<number> {
  const doctorIds = await listDoctorsInDoubt(db, days);

  async function listLines(): Promise<Line[]> {
    if (doctorIds.length === 0) return [];

    const lines = [];
    for (const { rules, ...part } of await listRulesInForce(db, days.first, days.last))
      lines.push(await listLinesBy(db, rules, { ...part, doctorIds }, now));

    return lines.flat();
  }

  const work = await listWork(db, days, now, { ...createLineReader(db, now), listLines });

  return work.filter(VIEWS.flagged.shows).length;
}

/** It may name too many, and never too few. A test holds it to every flag. */
async function listDoctorsInDoubt(db: Db, { first, last }: Days): Promise<number[]> {
  // A day to either side covers every zone.
  const [from, until] = [new Date(addDays(first, -1)), new Date(addDays(last, 2))];

  const { rows } = await sql<{ doctor_id: number }>`
    select entry.doctor_id
    from time_entries entry left join shifts on shifts.id = entry.shift_id
    where entry.starts_at between ${from} and ${until}
      and (entry.approved_at is null or entry.disputed_at is not null) and ${IS_PLAIN} is not true
    union (${selectOverlapping(from)})
    union select doctor_id from time_entries where id = any(array(
      select substring(record from '^time entry ([0-9]+)$')::bigint from outbox where state = 'parked'
    ))
  `.execute(db);

  return rows.map(({ doctor_id }) => doctor_id);
}

const SLACK = sql`${LEEWAY} * interval '1 millisecond'`;

/** An entry on its shift, punched once each way and on site, to which nothing has happened since. */
const IS_PLAIN = sql<boolean>`(
  num_nonnulls(entry.earlier_approval, entry.deleted_at, entry.disputed_at, entry.kept_here, entry.missed_at) = 0
  and entry.ends_at is distinct from entry.starts_at
  and entry.starts_at between shifts.starts_at - ${SLACK} and shifts.ends_at
  and (
    entry.ends_at is null
    or (entry.ends_at > shifts.starts_at and entry.ends_at - entry.starts_at <= shifts.ends_at - shifts.starts_at + ${SLACK})
  )
  and cardinality(entry.breaks_taken) <= 1
  and (entry.breaks_taken[1] ->> 'start' is null or entry.breaks_taken[1] ->> 'end' is not null)
  and not ${hasOtherDoctor({
    doctor_id: sql`entry.doctor_id`,
    shift_id: sql`entry.shift_id`,
    starts_at: sql`entry.starts_at`,
    ends_at: sql`entry.ends_at`,
  })}
  and (
    select count(*) filter (where direction = 'in') <= 1 and count(*) filter (where direction = 'out') <= 1
      and count(*) = count(*) filter (where direction in ('in', 'out') and verdict = 'on_site' and not is_offline)
    from punches where entry_id = entry.id
  )
)`;

/** One sort in place of `IS_OVERLAPPING`'s search for each entry. It looks back as far as that does. */
function selectOverlapping(from: Date): RawBuilder<unknown> {
  const end = sql`coalesce(ends_at, starts_at + interval '1 second')`;

  return sql`
    select doctor_id from (
      select doctor_id, ${end} as ends_at, lead(starts_at) over (partition by doctor_id order by starts_at) as next_at
      from time_entries
      where starts_at > ${from}::timestamptz - interval '31 days' and ${end} >= ${from} and deleted_at is null
    ) entries
    where next_at < ends_at
  `;
}
