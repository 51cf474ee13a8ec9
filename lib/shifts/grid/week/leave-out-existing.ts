import { groupBy } from '@/lib/records';
import type { Shift } from '@/lib/shifts/shift';

type Slot = Pick<Shift, 'hospital_id' | 'region_id' | 'position_id' | 'starts_at' | 'ends_at'>;
type Places = Slot & Pick<Shift, 'doctor_id' | 'places'>;

/**
 * The copies, less the places that the week has already. Places are counted, whoever has them, since an earlier copy
 * may have been split, filled or reopened since.
 */
export function leaveOutExisting<Copy extends Places>(copies: Copy[], existing: Places[]): Copy[] {
  const standing = groupBy(existing, nameSlot);

  const wanted = [...groupBy(copies, nameSlot)].flatMap(([slot, alike]) => {
    const there = standing.get(slot) ?? [];
    const isThere = (copy: Copy): boolean =>
      copy.doctor_id !== null && there.some(({ doctor_id }) => doctor_id === copy.doctor_id);

    const others = alike.filter((copy) => !isThere(copy));
    let spare = there.reduce((sum, { places }) => sum + places, 0) - (alike.length - others.length);

    // Open copies are accounted for first, so that what is still missing keeps its doctor.
    return others
      .toSorted((a, b) => Number(a.doctor_id !== null) - Number(b.doctor_id !== null))
      .map((copy) => {
        const covered = Math.max(0, Math.min(spare, copy.places));
        spare -= covered;

        return { ...copy, places: copy.places - covered };
      });
  });

  return wanted.filter(({ places }) => places > 0);
}

/** The region matters only where there is no hospital to say where it is. */
function nameSlot({ hospital_id, region_id, position_id, starts_at, ends_at }: Slot): string {
  return JSON.stringify([hospital_id ?? `in ${region_id}`, position_id, starts_at, ends_at]);
}
