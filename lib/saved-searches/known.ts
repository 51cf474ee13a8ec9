// Who knows of a shift already: from its being in the list when they saved a search, from a notice, or from holding it.
import { sql } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { KnownBy } from '@/db/types';
import { groupBy } from '@/lib/records';
import type { Shift } from '@/lib/shifts/shift';
import type { PairTest } from './match';
import { listTwinIds, loadTwins } from './twins';

export interface Pair {
  shiftId: number;
  doctorId: number;
}

/** Whether a doctor knows of one of these shifts, or of its twin. */
export async function loadKnownTest(db: Db, shifts: Shift[]): Promise<PairTest> {
  const twins = await loadTwins(db, shifts);

  const rows = await db
    .selectFrom('known_shifts')
    .select(['shift_id', 'doctor_ids'])
    .where('shift_id', '=', anyOf(listTwinIds(twins)))
    .execute();
  const byShift = groupBy(rows, (row) => row.shift_id);

  const listDoctorIds = ({ id }: Shift): number[] => byShift.get(id)?.flatMap((row) => row.doctor_ids) ?? [];
  const known = new Map(
    [...new Set(twins.values())].map((alike) => [alike, new Set(alike.flatMap(listDoctorIds))]),
  );

  return (doctor, shift) => known.get(twins.get(shift.id) ?? [])?.has(doctor.id) ?? false;
}

export async function rememberKnown(tx: Tx, knownBy: KnownBy, pairs: Pair[]): Promise<void> {
  const rows = [...groupBy(pairs, ({ shiftId }) => shiftId)].map(([shift_id, group]) => ({
    shift_id,
    doctor_ids: group.map(({ doctorId }) => doctorId),
    known_by: knownBy,
  }));

  await insertMany(tx, 'known_shifts', rows);
}

/** A shift that was split off another is known as that one is, and stays so when it is moved. */
export async function inheritKnown(tx: Tx, twins: Map<number, Shift[]>): Promise<void> {
  const parents = [...twins].map(([id, [oldest]]) => ({ id, parent_id: oldest?.id }));

  await sql`
    insert into known_shifts (shift_id, doctor_ids, known_by, known_at, gone_at)
    select child.id, doctor_ids, known_by, known_at, gone_at
    from json_to_recordset(${JSON.stringify(parents)}) as child (id bigint, parent_id bigint)
    join known_shifts on shift_id = child.parent_id
    where not exists (select from known_shifts own where own.shift_id = child.id)
  `.execute(tx);
}
