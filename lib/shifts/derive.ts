import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { dayAt } from '@/lib/time/zones';
import type { Shift } from './shift';
import { computeShiftVersion, computeStatus, STATUS_FACTS } from './status';

export const DERIVED_FROM = [...STATUS_FACTS, 'starts_at', 'hospital_id'] as const;

type Facts = Pick<Shift, (typeof DERIVED_FROM)[number]>;

/** The columns of a shift that follow from its others. */
export type Derived = Pick<Shift, 'status' | 'shift_version' | 'starts_on'>;

/** Loads what is needed to work out the derived columns of these shifts, and returns the function that does it. */
export async function loadDeriver(tx: Tx, shifts: Facts[], now: Date): Promise<(shift: Facts) => Derived> {
  const company = await getCompany(tx);

  const hospitals = await tx
    .selectFrom('hospitals')
    .select(['id', 'time_zone'])
    .where('id', '=', anyOf([...new Set(shifts.flatMap((shift) => shift.hospital_id ?? []))]))
    .execute();
  const zones = new Map<number | null, string | null>(hospitals.map(({ id, time_zone }) => [id, time_zone]));

  return (shift) => {
    const shift_version = computeShiftVersion(shift.starts_at, company.status_cutover_at);

    return {
      shift_version,
      status: computeStatus({ ...shift, shift_version }, now),
      starts_on: dayAt(shift.starts_at, zones.get(shift.hospital_id) ?? company.time_zone),
    };
  };
}

/** @deprecated Use `loadDeriver`. */
export const deriverFor = loadDeriver;
