// Requests made in When I Work stand beside Locum's own. Only those that are pending come in, and never their history.
import type { Insertable } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Requests } from '@/db/types';
import type { Closure } from '@/lib/doctor-requests/close/closures';
import { findLapse } from '@/lib/doctor-requests/close/lapse';
import { loadDetails } from '@/lib/doctor-requests/details';
import { combineTerms, type DoctorRequest } from '@/lib/doctor-requests/request';
import type { Shift } from '@/lib/shifts/shift';

export type Imported = Pick<DoctorRequest, 'kind' | 'doctor_id'> &
  Partial<Omit<DoctorRequest, 'id' | 'created_at'>> & { wiw_id: number; created_at: Date | null };

/** When I Work goes on listing such a request, since no documented call ends it. It must not come back. */
export const DROPPED_HERE: Closure[] = [
  'the office declined',
  'the office withdrew',
  'the colleagues declined',
  'the doctor withdrew',
  'the doctor got a clashing shift',
  'the doctor got time off',
  'a shift changed',
];

/** The same for one that came about, at least until the change to its shift has been sent. */
export const SETTLED_HERE: Closure[] = [
  ...DROPPED_HERE,
  'the office approved',
  'a colleague accepted',
  'the doctor got the shift',
];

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

/** Those that have not begun, by When I Work's id. */
export async function findComingShifts(tx: Tx, wiwIds: number[]): Promise<Map<number | null, Shift>> {
  const shifts = await tx
    .selectFrom('shifts')
    .selectAll()
    .where('wiw_id', '=', anyOf(wiwIds))
    .where('starts_at', '>', new Date())
    .execute();

  return new Map(shifts.map((shift) => [shift.wiw_id, shift]));
}
