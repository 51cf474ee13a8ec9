// A saved search for each doctor, and what it should find, worked out without the matcher's queries.

import { seededRandom } from '@/demo/company/random';
import { milesBetween } from '@/lib/hospitals/place';
import type { Person } from '@/lib/people/person';
import type { Shift } from '@/lib/shifts/shift';
import { type Filters, NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { addDays, type Day } from '@/lib/time/days';

export interface Place {
  name: string;
  address: string;
  latitude: number;
  longitude: number;
}

export interface Search {
  doctor: Person;
  filters: Filters;
  finds(shift: Shift, hospital: Place): boolean;
}

/** From no filter at all to five at once. `week` is the first day of the one that will be published. */
export function makeSearches(doctors: Person[], week: Day): Search[] {
  const random = seededRandom(1);
  const sometimes = <T>(chance: number, value: T) => (random.chance(chance) ? value : undefined);

  return doctors.map((doctor) => {
    const filters: Filters = {
      ...NO_FILTERS,
      weekdays: sometimes(0.5, random.shuffle([1, 2, 3, 4, 5, 6, 7]).slice(0, random.between(1, 4))) ?? [],
      within: sometimes(0.5, random.pick([10, 25, 50])),
      position: sometimes(0.3, random.pick(doctor.position_ids)),
      from: sometimes(0.2, addDays(week, random.between(-10, 10))),
      search: sometimes(0.15, random.pick(['Cedar', 'Juniper', 'Willow'])),
    };

    return { doctor, filters, finds: (shift, hospital) => isFound(doctor, filters, shift, hospital) };
  });
}

function isFound(doctor: Person, filters: Filters, shift: Shift, hospital: Place) {
  const { weekdays, within, position, from, search } = filters;
  const home = { latitude: doctor.home_latitude!, longitude: doctor.home_longitude! };

  return (
    (weekdays.length === 0 || weekdays.includes(new Date(shift.starts_on).getUTCDay() || 7)) &&
    (!within || milesBetween(home, hospital) <= within) &&
    (!position || shift.position_id === position) &&
    (!from || shift.starts_on >= from) &&
    (!search || `${hospital.name} ${hospital.address}`.includes(search))
  );
}
