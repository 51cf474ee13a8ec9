import type { Db } from '@/db/client';
import type { ShiftDetails } from '@/lib/shifts/details';
import { localTextOf } from '@/lib/time/zones';
import { listComingShifts } from '../edit/coming-shifts';
import type { Hospital } from '../hospital';

export interface ZoneChange {
  hospitalId: number;
  from: string;
  to: string;
}

/** A hospital with no zone of its own is in the company's. */
export function findZoneChange(
  before: Pick<Hospital, 'id' | 'time_zone'>,
  after: Pick<Hospital, 'time_zone'>,
  companyZone: string,
): ZoneChange | undefined {
  const [from, to] = [before.time_zone ?? companyZone, after.time_zone ?? companyZone];

  return from === to ? undefined : { hospitalId: before.id, from, to };
}

/** The coming shifts whose times read differently in the two zones, soonest first. Detroit's and New York's never do. */
export async function listAffectedShifts(
  db: Db,
  { hospitalId, from, to }: ZoneChange,
  now: Date,
): Promise<ShiftDetails[]> {
  const shifts = await listComingShifts(db, hospitalId, now);

  return shifts.filter(({ starts_at, ends_at }) =>
    [starts_at, ends_at].some((at) => localTextOf(at, from) !== localTextOf(at, to)),
  );
}
