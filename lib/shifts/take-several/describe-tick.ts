import { lengthOf } from '@/lib/time/spans';
import { placeWords, type ShiftDetails, whenWords } from '../details';
import { termsOf } from '../shift';
import type { Tick } from './tick';

export function describeTick(shift: ShiftDetails): Tick {
  const { day, hours, zone } = whenWords(shift);

  return {
    id: shift.id,
    terms: termsOf(shift),
    day: shift.starts_on,
    startsAt: shift.starts_at.getTime(),
    length: lengthOf(shift),
    when: `${day}, ${hours} ${zone}`,
    hospital: placeWords(shift),
  };
}
