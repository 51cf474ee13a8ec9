import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import type { Person } from '@/lib/people/person';
import { findHospital } from './hospital';

export const MARKS = ['starred', 'hidden', 'none'] as const;

/** What a doctor thinks of a hospital. It shapes their own list and alerts, and bars nothing. */
export type Mark = (typeof MARKS)[number];

export interface MarkedHospital {
  id: number;
  name: string;
  town: string;
  mark: Mark;
}

/** Replaces any earlier mark. It is one statement, so two phones cannot undo each other's marks on other hospitals. */
export async function markHospital(
  tx: Tx,
  doctorId: number,
  hospitalId: number,
  mark: Mark,
): Promise<DirectoryRefusal | undefined> {
  if (!(await findHospital(tx, hospitalId))) return decline('gone');

  await tx
    .updateTable('people')
    .set({
      starred_hospital_ids: setMembership('starred_hospital_ids', hospitalId, mark === 'starred'),
      hidden_hospital_ids: setMembership('hidden_hospital_ids', hospitalId, mark === 'hidden'),
    })
    .where('id', '=', doctorId)
    .execute();

  return undefined;
}

export function readMark(doctor: Person, hospitalId: number): Mark {
  if (doctor.starred_hospital_ids.includes(hospitalId)) return 'starred';

  return doctor.hidden_hospital_ids.includes(hospitalId) ? 'hidden' : 'none';
}

/** By name. */
export async function listMarkedHospitals(db: Db, doctor: Person): Promise<MarkedHospital[]> {
  const ids = [...doctor.starred_hospital_ids, ...doctor.hidden_hospital_ids];
  if (ids.length === 0) return [];

  const hospitals = await db
    .selectFrom('hospitals')
    .select(['id', 'name', 'town'])
    .where('id', '=', anyOf(ids))
    .orderBy('name')
    .execute();

  return hospitals.map((hospital) => ({ ...hospital, mark: readMark(doctor, hospital.id) }));
}

/** Kept in order, so that a repeat changes nothing. */
function setMembership(column: string, id: number, isMember: boolean): RawBuilder<number[]> {
  const others = sql<number[]>`array_remove(${sql.ref(column)}, ${id}::bigint)`;

  return isMember ? sql`array(select unnest(${others} || ${id}::bigint) order by 1)` : others;
}
