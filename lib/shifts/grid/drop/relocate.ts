import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { ShiftDetails } from '@/lib/shifts/details';
import { refuse } from '@/lib/shifts/moves/refusals';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { refuseInGrid } from '../refusals';
import { retime } from '../retime';
import type { Destination } from './destination';

type Place = Pick<ShiftDetails, 'hospital_id' | 'region_id' | 'zone'>;

/** Returns the function that gives a shift as it would be at any of these destinations. Its names are not renewed. */
export async function loadRelocator(
  db: Db,
  shift: ShiftDetails,
  destinations: Destination[],
): Promise<(to: Destination) => ShiftDetails | Refusal> {
  const { time_zone } = await getCompany(db);

  const hospitals = await db
    .selectFrom('hospitals')
    .leftJoin('regions', (join) =>
      join.onRef('regions.id', '=', 'hospitals.region_id').on('regions.is_active', '=', true),
    )
    .select(['hospitals.id', 'hospitals.is_active', 'hospitals.time_zone', 'regions.id as region_id'])
    .where('hospitals.id', '=', anyOf(destinations.flatMap(({ hospitalId }) => hospitalId ?? [])))
    .execute();

  function findPlace(hospitalId: number | null): Place | Refusal {
    if (hospitalId === shift.hospital_id) return shift;
    if (hospitalId === null) return { hospital_id: null, region_id: shift.region_id, zone: time_zone };

    const hospital = hospitals.find(({ id }) => id === hospitalId);
    if (!hospital) return refuse('unknown_record');
    if (!hospital.is_active) return refuseInGrid('closed_hospital');

    return {
      hospital_id: hospitalId,
      region_id: hospital.region_id ?? shift.region_id,
      zone: hospital.time_zone ?? time_zone,
    };
  }

  return ({ day, doctorId = shift.doctor_id, hospitalId = shift.hospital_id }) => {
    const place = findPlace(hospitalId);
    if (isRefusal(place)) return place;

    const span = retime(shift, day, place.zone);
    if (!span) return refuseInGrid('skipped_hour');

    const moved = { ...shift, ...place, ...span, starts_on: day, doctor_id: doctorId };
    if (termsOf(moved) === termsOf(shift)) return moved;

    // A refusal applied to the old terms, and a place that leaves the others behind starts as any new shift does.
    return {
      ...moved,
      refused_to: [],
      ...(takesOnePlace(shift, moved) && { is_shared: false, offered_to: null }),
    };
  };
}

/** The doctor gets one of several places, and the others stay where they are. */
export function takesOnePlace(shift: Shift, outcome: Shift): boolean {
  return shift.doctor_id === null && shift.places > 1 && outcome.doctor_id !== null;
}
