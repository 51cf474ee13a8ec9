// When a shift that doctors knew of can be news to them again. It never is to one who held it.
import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Shift } from '@/lib/shifts/shift';
import { before, HOUR } from '@/lib/time/spans';

/** Long enough for an undo, or for the office to withdraw a shift and publish it again. */
const LONGEST_ABSENCE = HOUR;

/** For shifts that are no longer on offer. */
export async function markGone(tx: Tx, shifts: Shift[], goneAt: Date): Promise<void> {
  await tx.deleteFrom('known_shifts').where(isAbout(shifts)).where('known_by', '=', 'list').execute();

  await tx
    .updateTable('known_shifts')
    .set({ gone_at: goneAt })
    .where(isAbout(shifts))
    .where('known_by', '=', 'notice')
    .where('gone_at', 'is', null)
    .execute();
}

/** For shifts that are on offer at `seenAt`: forgets a notice that came before a long absence, or never told of them. */
export async function forgetStale(tx: Tx, shifts: Shift[], seenAt: Date): Promise<void> {
  await tx
    .deleteFrom('known_shifts')
    .where(isAbout(shifts))
    .where('gone_at', '<', before(seenAt, LONGEST_ABSENCE))
    .execute();

  await forgetUntold(tx, shifts, seenAt);

  await tx
    .updateTable('known_shifts')
    .set({ gone_at: null })
    .where(isAbout(shifts))
    .where('gone_at', 'is not', null)
    .execute();
}

export async function forgetEndedShifts(tx: Tx, now: Date): Promise<void> {
  await tx
    .deleteFrom('known_shifts')
    .using('shifts')
    .whereRef('shifts.id', '=', 'shift_id')
    .where('ends_at', '<', now)
    .execute();
}

/**
 * A notice tells of a shift, or still will, unless it was dropped or left while the shift was gone. The list in the app
 * counts only for a doctor who had no other channel.
 */
async function forgetUntold(tx: Tx, shifts: Shift[], backAt: Date): Promise<void> {
  const isByNotice = sql`known_by = 'notice' and ${isAbout(shifts)}`;
  const tells = sql`state <> 'discarded' and (finished_at between gone_at and ${backAt}) is not true`;

  await sql`
    with untold as (
      select known_at, gone_at, person_id
      from (select distinct known_at, gone_at from known_shifts where ${isByNotice}) batch
      join outbox on kind = 'new-shifts' and created_at = known_at
      group by known_at, gone_at, person_id
      having not coalesce(bool_or(${tells}) filter (where channel <> 'in_app'), bool_or(${tells}))
    )

    update known_shifts known
    set doctor_ids = array(select unnest(doctor_ids) except select unnest(person_ids))
    from (select known_at, gone_at, array_agg(person_id) as person_ids from untold group by known_at, gone_at) batch
    where ${isByNotice} and known.known_at = batch.known_at and known.gone_at is not distinct from batch.gone_at
  `.execute(tx);
}

function isAbout(shifts: Shift[]): RawBuilder<boolean> {
  return sql<boolean>`shift_id = ${anyOf(shifts.map(({ id }) => id))}`;
}
