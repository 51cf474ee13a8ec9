import { placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { spanWords } from '@/lib/time/words';

/** What the clock says of where an entry was worked. */
export interface Workplace {
  shiftId: number | null;
  place: string;
  when: string;
  /** For the times that the phone must word by itself. */
  zone?: string;
}

type ShiftFacts = Pick<ShiftDetails, 'id' | 'hospital' | 'starts_at' | 'ends_at' | 'zone'>;

interface Facts {
  shift?: ShiftFacts;
  /** The name of the entry's own, which counts when it has no shift. */
  hospital: string | null;
  zone: string;
}

export function describeWorkplace({ shift, hospital, zone }: Facts, startsAt: Date): Workplace {
  if (shift) return { shiftId: shift.id, place: placeWords(shift), when: describeShiftTimes(shift), zone };

  const start = spanWords({ starts_at: startsAt, ends_at: startsAt }, zone);

  return {
    shiftId: null,
    place: hospital ?? 'Time with no shift',
    when: `${start.day}, times in ${start.zone}`,
    zone,
  };
}

/** "Tue, Mar 9, 8 am to 6 pm EST" */
export function describeShiftTimes(shift: ShiftFacts): string {
  const { day, hours, zone } = whenWords(shift);

  return `${day}, ${hours} ${zone}`;
}
