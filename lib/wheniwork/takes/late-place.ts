import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Claim } from '@/lib/shifts/takes/roster';
import { SECOND } from '@/lib/time/spans';
import type { Connection } from '../connection';
import type { WiwShift } from '../mirror/entities/shifts';
import { CLOCK_SKEW, type Offer, recognizePlace } from './recognize';

/** Looks in the mirror for the place of a take that was given up. Returns the id of its core shift. */
export async function findLatePlace(wiw: Connection, claim: Claim): Promise<number | undefined> {
  const rows = await listGainedSince(wiw.db, claim);
  if (rows.length === 0) return undefined;

  const place = await recognizePlace(wiw, claim, await describeOffer(wiw.db, claim), rows);

  return rows.find((row) => row.id === place?.id)?.shift_id;
}

/** The rows that became the doctor's within a day of the take, other than by an assignment in Locum. */
function listGainedSince(db: Db, { takeId, doctor }: Claim): Promise<(WiwShift & { shift_id: number })[]> {
  return db
    .selectFrom('takes')
    .innerJoin('shifts', 'shifts.doctor_id', 'takes.doctor_id')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('wiw_shifts')
    .select('shifts.id as shift_id')
    .where('takes.id', '=', takeId)
    .where('shifts.doctor_id', '=', doctor.id)
    .whereRef('shifts.ends_at', '>', 'takes.created_at')
    .where(sql<boolean>`shifts.id <> all(coalesce(takes.unrelated_shift_ids, '{}'))`)
    .where('shifts.assigned_at', '<', sql<Date>`takes.given_up_at + interval '1 day'`)
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('shift_activity as activity')
            .select('activity.id')
            .whereRef('activity.shift_id', '=', 'shifts.id')
            .whereRef('activity.doctor_id', '=', 'takes.doctor_id')
            .where('verb', 'in', ['assign', 'take'])
            .whereRef('activity.created_at', '>', 'takes.created_at'),
        ),
      ),
    )
    .execute();
}

/** From the core shift, since the open row may have left the mirror. */
async function describeOffer(db: Db, { shift, takeId }: Claim): Promise<Offer> {
  const sentAt = sql`(select sent_at - make_interval(secs => ${CLOCK_SKEW / SECOND}) from takes where id = ${takeId})`;

  const { is_untouched, ...row } = await db
    .selectFrom('shifts')
    .leftJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .leftJoin('positions', 'positions.id', 'shifts.position_id')
    .select((eb) => [
      eb.fn.coalesce('shifts.wiw_id', eb.lit(0)).as('id'),
      eb.fn.coalesce('hospitals.wiw_id', eb.lit(0)).as('site_id'),
      eb.fn.coalesce('positions.wiw_id', eb.lit(0)).as('position_id'),
      'starts_at as start_time',
      'ends_at as end_time',
      'is_published as published',
      sql<boolean>`coalesce(wiw_shifts.user_id = 0 and wiw_shifts.updated_at < ${sentAt}, false)`.as(
        'is_untouched',
      ),
    ])
    .where('shifts.id', '=', shift.id)
    .executeTakeFirstOrThrow();

  return { versions: [row], isUntouched: is_untouched };
}
