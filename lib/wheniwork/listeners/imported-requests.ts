// Requests made in When I Work stand beside Locum's own. Only those that are pending come in, and never their history.
import type { Insertable } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Requests } from '@/db/types';
import { loadDetails } from '@/lib/doctor-requests/details';
import { findLapse } from '@/lib/doctor-requests/lapse';
import { combineTerms, type DoctorRequest } from '@/lib/doctor-requests/request';
import type { Shift } from '@/lib/shifts/shift';

export type Imported = Pick<DoctorRequest, 'kind' | 'doctor_id'> &
  Partial<Omit<DoctorRequest, 'id' | 'created_at'>> & { wiw_id: number; created_at: Date | null };

const BLANK = {
  state: 'pending',
  note: '',
  shift_id: null,
  terms: null,
  offered_to: null,
  declined_by: [] as number[],
  colleague_id: null,
  colleague_shift_id: null,
  accepted_at: null,
  adopted_at: null,
  starts_at: null,
  ends_at: null,
  time_zone: null,
  time_off_type: '',
  closed_at: null,
  closed_because: null,
  answer: '',
} as const;

/** Leaves out those that could not come about, as when When I Work still lists one whose shift has begun. */
export async function importRequests(tx: Tx, imported: Imported[], now: Date): Promise<void> {
  const drafts = imported.map((request) => ({
    ...BLANK,
    ...request,
    id: 0,
    created_at: request.created_at ?? now,
  }));

  const rows = (await loadDetails(tx, drafts))
    .filter((details) => !findLapse(details, now))
    .map(
      ({ request: { id: _id, ...request }, shift, colleagueShift }): Insertable<Requests> => ({
        ...request,
        terms: shift ? combineTerms(shift, colleagueShift) : null,
      }),
    );

  await insertMany(tx, 'requests', rows);
}

/** By When I Work's id. Locked, so that a doctor's own request for one of them is either seen or waits. */
export async function findShiftsByWiwId(tx: Tx, wiwIds: number[]): Promise<Map<number | null, Shift>> {
  const shifts = await tx
    .selectFrom('shifts')
    .selectAll()
    .where('wiw_id', '=', anyOf(wiwIds))
    .where('starts_at', '>', new Date())
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();

  return new Map(shifts.map((shift) => [shift.wiw_id, shift]));
}
