import type { Account } from '../../wiw/records';
import { AREAS } from './towns';

/** People's numbers end below this. All of 555-0100 to 555-0199 are kept for fiction. */
const FIRST_ENDING = 70;

/** A number for each hospital, by its site's id. When I Work keeps none. */
export function listHospitalPhones({ locations, sites }: Account): Map<number, string> {
  return new Map(
    locations.flatMap((location) => {
      const areaCode = AREAS.find(({ name }) => name === location.name)?.areaCode;

      return sites
        .filter((site) => site.location_id === location.id)
        .map((site, index) => [site.id, `+1${areaCode}55501${FIRST_ENDING + index}`] as const);
    }),
  );
}
