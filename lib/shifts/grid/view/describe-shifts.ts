import type { Db } from '@/db/client';
import { distinguish, type Namesakes } from '@/lib/directory/namesakes';
import { groupBy } from '@/lib/records';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { placeWords, whenWords } from '@/lib/shifts/details';
import { stampShift } from '@/lib/shifts/moves/move';
import { listShiftPushes } from '@/lib/shifts/synced';
import type { GridShift, GridView } from '../grid';

interface Setting {
  namesakes: Record<GridView, Namesakes>;
  /** The company's, which is not named beside a time. */
  zone: string;
  now: Date;
}

/** Returns the function that words any of these shifts for the grid. */
export async function loadDescriber(
  db: Db,
  shifts: DeskShift[],
  { namesakes, zone, now }: Setting,
): Promise<(shift: DeskShift) => GridShift> {
  const ids = shifts.map(({ id }) => id);
  const pushes = groupBy(await listShiftPushes(db, ids), (push) => push.id);

  return (shift) => {
    const when = whenWords(shift);
    const states = pushes.get(shift.id)?.map(({ message }) => message.state);

    return {
      id: shift.id,
      stamp: stampShift(shift),
      status: shift.status,
      hours: shift.zone === zone ? when.hours : `${when.hours} ${when.zone}`,
      length: when.length,
      hospital: distinguish(namesakes.hospitals, shift.hospital_id, placeWords(shift)),
      doctor: shift.doctor && distinguish(namesakes.doctors, shift.doctor_id, shift.doctor),
      position: shift.position,
      region: shift.region,
      places: shift.places,
      isByRequest: shift.needs_approval,
      isHospitalRequest: shift.status === 'new' && shift.requested_by !== null,
      isWorked: shift.clocked_in_at !== null,
      isCoverable: shift.is_published && shift.ends_at > now,
      ...(states && { push: states.includes('parked') ? 'parked' : 'waiting' }),
    };
  };
}
